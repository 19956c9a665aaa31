/** Programs as text, for other solvers. */
@NullMarked
package parksim.solver.text;

import org.jspecify.annotations.NullMarked;
