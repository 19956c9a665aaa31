/** One window's linear program, and the helpers with which rules write it. */
@NullMarked
package parksim.dispatch.program;

import org.jspecify.annotations.NullMarked;
