/** Experiments over many runs: replications, fault sweeps, comparisons and the choice of a robust plan. */
@NullMarked
package parksim.study;

import org.jspecify.annotations.NullMarked;
