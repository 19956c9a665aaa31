/** Tables as people save them: any separator, code page, number format and date spelling. */
@NullMarked
package parksim.input.table;

import org.jspecify.annotations.NullMarked;
