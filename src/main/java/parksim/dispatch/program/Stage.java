package parksim.dispatch.program;

import org.jspecify.annotations.Nullable;
import parksim.solver.Terms;

/**
 * Something that is made least before cost counts.
 *
 * @param priced the rank of the loads concerned, if they have a price and so may be shed further where that is cheaper
 */
public record Stage(Terms terms, Kind kind, @Nullable Rank priced) {
    /** What the terms count. */
    public enum Kind {
        AMOUNT,
        PAUSES,
        /** Shedding, weighed by how early it comes. */
        EARLINESS
    }
}
