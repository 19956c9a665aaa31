/** The chance of riding through an outage. */
@NullMarked
package parksim.study.outages;

import org.jspecify.annotations.NullMarked;
