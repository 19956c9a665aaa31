/** A run's violations, and their causes. */
@NullMarked
package parksim.cosim.verdict;

import org.jspecify.annotations.NullMarked;
