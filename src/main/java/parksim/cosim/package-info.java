/** One run: couples production and dispatch, injects faults, keeps the books and names what went wrong. */
@NullMarked
package parksim.cosim;

import org.jspecify.annotations.NullMarked;
