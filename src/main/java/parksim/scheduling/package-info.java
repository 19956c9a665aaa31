/** Searches for plans: a genetic algorithm with local search, and a joint program of plan and dispatch. */
@NullMarked
package parksim.scheduling;

import org.jspecify.annotations.NullMarked;
