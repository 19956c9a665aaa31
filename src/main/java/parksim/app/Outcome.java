package parksim.app;

import parksim.output.files.Results;

/** What a use came to. */
public record Outcome(Results results, Status status) {
    /** Whether all went well, the plan or design falls short, or runs failed. */
    public enum Status {
        DONE,
        VIOLATED,
        FAILED
    }

    static Outcome of(Results results, boolean holds) {
        return new Outcome(results, holds ? Status.DONE : Status.VIOLATED);
    }
}
