/** How each device runs in a slot, and what it carries to the next. */
@NullMarked
package parksim.dispatch.devices;

import org.jspecify.annotations.NullMarked;
