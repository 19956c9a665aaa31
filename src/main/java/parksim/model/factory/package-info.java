/** A park's machines, jobs, workshops and plans, and the rules by which a step is timed. */
@NullMarked
package parksim.model.factory;

import org.jspecify.annotations.NullMarked;
