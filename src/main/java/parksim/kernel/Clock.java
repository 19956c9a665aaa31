package parksim.kernel;

/** Runs events by time, then phase, then the order in which they were scheduled. */
public interface Clock {
    long now();

    void at(long time, Phase phase, Runnable event);

    /** Runs every event up to and including the given phase of the given time, and moves the clock there. */
    void runThrough(long time, Phase phase);
}
