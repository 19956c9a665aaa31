/** Times and series, in YAML and in tables. */
@NullMarked
package parksim.input.series;

import org.jspecify.annotations.NullMarked;
