package parksim.kernel;

/** The order of events at one instant. */
public enum Phase {
    /** Completions and arrivals. */
    FINISH,
    /** Faults and repairs. */
    FAULT,
    /** Whatever can move or start. */
    START;

    int rank() {
        return switch (this) {
            case FINISH -> 0;
            case FAULT -> 1;
            case START -> 2;
        };
    }
}
