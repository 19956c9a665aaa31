/** Where OR-Tools' native library is unpacked. */
@NullMarked
package parksim.solver.cache;

import org.jspecify.annotations.NullMarked;
