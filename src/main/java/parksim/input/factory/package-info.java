/** A model's production sections, its job tables and its plans. */
@NullMarked
package parksim.input.factory;

import org.jspecify.annotations.NullMarked;
