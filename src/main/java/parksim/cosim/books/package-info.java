/** A run's money, emissions and margins. */
@NullMarked
package parksim.cosim.books;

import org.jspecify.annotations.NullMarked;
