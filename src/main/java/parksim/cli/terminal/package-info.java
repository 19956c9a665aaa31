/** Progress on stderr, and what Ctrl-C does. */
@NullMarked
package parksim.cli.terminal;

import org.jspecify.annotations.NullMarked;
