/** Machines, lots, workshops, buffers and transfers as events on the kernel's clock. */
@NullMarked
package parksim.production;

import org.jspecify.annotations.NullMarked;
