package parksim.search;

import java.util.function.BooleanSupplier;

/** Lets the caller of a long task follow it, and stop it. */
public record ProgressMonitor(BooleanSupplier stop, Listener listener) {
    public static final ProgressMonitor NONE = new ProgressMonitor(() -> false, (done, note) -> {});

    /** Hears how far a task is, from 0 to 1. */
    public interface Listener {
        void progress(double done, String note);
    }

    public boolean stopped() {
        return stop.getAsBoolean();
    }

    public void report(double done, String note) {
        listener.progress(Math.min(1, done), note);
    }

    /** For a part of the task that lies between two shares of the whole. */
    public ProgressMonitor part(double from, double to) {
        return new ProgressMonitor(stop, (done, note) -> report(from + done * (to - from), note));
    }
}
