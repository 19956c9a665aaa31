/** The data of report pages. */
@NullMarked
package parksim.output.pages;

import org.jspecify.annotations.NullMarked;
