/** Each use of parksim once, with settings in and results out. The commands and the Java API are doors onto it. */
@NullMarked
package parksim.app;

import org.jspecify.annotations.NullMarked;
