/** CSV, JSON and aligned text. */
@NullMarked
package parksim.output.format;

import org.jspecify.annotations.NullMarked;
