/** What every part of a model is made of: time, series, names and faults. */
@NullMarked
package parksim.model;

import org.jspecify.annotations.NullMarked;
