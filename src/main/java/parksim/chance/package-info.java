/** Repeatable random draws, one stream per element and purpose. */
@NullMarked
package parksim.chance;

import org.jspecify.annotations.NullMarked;
