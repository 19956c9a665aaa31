/** Weather files and synthetic days. */
@NullMarked
package parksim.input.weather;

import org.jspecify.annotations.NullMarked;
