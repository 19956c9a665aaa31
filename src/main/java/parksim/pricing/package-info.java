/** The game in which an operator sets prices, and an aggregator and vehicles answer. */
@NullMarked
package parksim.pricing;

import org.jspecify.annotations.NullMarked;
