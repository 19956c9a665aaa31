/** The rules of the dispatch, one class each. */
@NullMarked
package parksim.dispatch.rules;

import org.jspecify.annotations.NullMarked;
