/** A park's buses, devices and loads. */
@NullMarked
package parksim.model.energy;

import org.jspecify.annotations.NullMarked;
