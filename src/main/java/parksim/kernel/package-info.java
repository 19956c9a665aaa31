/** The simulation clock and its event list. */
@NullMarked
package parksim.kernel;

import org.jspecify.annotations.NullMarked;
