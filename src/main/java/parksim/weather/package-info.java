/** Sun and wind to power, and synthetic days. */
@NullMarked
package parksim.weather;

import org.jspecify.annotations.NullMarked;
