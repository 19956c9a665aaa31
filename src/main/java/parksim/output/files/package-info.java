/** Results as files in a folder. */
@NullMarked
package parksim.output.files;

import org.jspecify.annotations.NullMarked;
