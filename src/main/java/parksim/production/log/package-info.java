/** What the floor leaves behind. */
@NullMarked
package parksim.production.log;

import org.jspecify.annotations.NullMarked;
