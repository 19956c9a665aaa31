package parksim.cosim.verdict;

import java.util.Locale;

/** Something that did not go as the plan or the model demands. The message says what, when, by how much and why. */
public record Violation(Kind kind, long at, long until, String subject, String message) {

    /** The kinds of violation. */
    public enum Kind {
        DEADLOCK,
        UNPOWERED,
        UNSERVED,
        TRIPPED,
        UNFINISHED,
        TARGET,
        LATE,
        DELAYED,
        SHORT,
        MIN_RUN,
        MAX_RUN;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
