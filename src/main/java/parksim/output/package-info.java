/** Results as JSON, CSV, terminal text and a page, and the folder that receives them. */
@NullMarked
package parksim.output;

import org.jspecify.annotations.NullMarked;
