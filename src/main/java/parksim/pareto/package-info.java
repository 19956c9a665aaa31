/** Searches with two objectives, and the choice among their results. */
@NullMarked
package parksim.pareto;

import org.jspecify.annotations.NullMarked;
