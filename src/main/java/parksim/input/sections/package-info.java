/** A model's energy sections, and what all sections share. */
@NullMarked
package parksim.input.sections;

import org.jspecify.annotations.NullMarked;
