/** Reads models, scenarios, plans, series and weather into records, with errors that say where. */
@NullMarked
package parksim.input;

import org.jspecify.annotations.NullMarked;
