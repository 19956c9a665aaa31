/** What could be supplied at an instant, whatever it costs. */
@NullMarked
package parksim.dispatch.instant;

import org.jspecify.annotations.NullMarked;
