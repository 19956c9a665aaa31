/** A whole park, what happens to it, and what is asked of it. */
@NullMarked
package parksim.model.scenario;

import org.jspecify.annotations.NullMarked;
