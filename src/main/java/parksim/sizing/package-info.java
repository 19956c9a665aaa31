/** Chooses capacities for annual cost and emissions. */
@NullMarked
package parksim.sizing;

import org.jspecify.annotations.NullMarked;
