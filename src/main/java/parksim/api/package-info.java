/** The public Java API. No other package is public, whatever its modifiers say. */
@NullMarked
package parksim.api;

import org.jspecify.annotations.NullMarked;
