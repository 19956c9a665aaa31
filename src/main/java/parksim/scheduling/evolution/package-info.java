/** What all searches for plans share: the GA, budgets, goals and scores. */
@NullMarked
package parksim.scheduling.evolution;

import org.jspecify.annotations.NullMarked;
