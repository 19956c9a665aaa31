/** Linear and mixed-integer programs, and the two engines that solve them. */
@NullMarked
package parksim.solver;

import org.jspecify.annotations.NullMarked;
