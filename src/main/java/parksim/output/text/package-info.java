/** Results in words. */
@NullMarked
package parksim.output.text;

import org.jspecify.annotations.NullMarked;
