/** Runs studies on Apache Spark. */
@NullMarked
package parksim.spark;

import org.jspecify.annotations.NullMarked;
