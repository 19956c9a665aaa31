/** Rechecks a run from its results alone. It shares no logic with the engines, so that one mistake cannot hide itself. */
@NullMarked
package parksim.audit;

import org.jspecify.annotations.NullMarked;
