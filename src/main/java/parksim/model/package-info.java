/** Immutable records for what users describe: the park, its factories, the scenario and the plan. */
@NullMarked
package parksim.model;

import org.jspecify.annotations.NullMarked;
