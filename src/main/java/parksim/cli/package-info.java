/** The commands, which only wire things together. */
@NullMarked
package parksim.cli;

import org.jspecify.annotations.NullMarked;
