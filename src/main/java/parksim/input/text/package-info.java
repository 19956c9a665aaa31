/** What all readers share: decoding files, collecting mistakes, and the limits on input. */
@NullMarked
package parksim.input.text;

import org.jspecify.annotations.NullMarked;
