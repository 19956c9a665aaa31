/** Plan and dispatch as one mixed-integer program, and the search for workshops that rests on it. */
@NullMarked
package parksim.scheduling.program;

import org.jspecify.annotations.NullMarked;
