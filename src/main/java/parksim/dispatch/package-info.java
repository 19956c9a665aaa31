/** The energy optimisation: one rule class per kind of element and per market rule, in one formulation. */
@NullMarked
package parksim.dispatch;

import org.jspecify.annotations.NullMarked;
