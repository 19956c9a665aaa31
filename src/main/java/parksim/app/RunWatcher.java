package parksim.app;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import parksim.dispatch.Answer;
import parksim.model.Decimals;
import parksim.model.Ticks;
import parksim.search.ProgressMonitor;

/** Follows a run's optimisations, and reports progress by the clock, since one of them can take minutes. */
final class RunWatcher implements Consumer<Answer>, AutoCloseable {
    private static final long QUIET_S = 2;

    private final long horizon;
    private final ProgressMonitor monitor;
    private final long began = System.nanoTime();
    private final Timer timer = new Timer("parksim-progress", true);
    private volatile long reached;
    private boolean closed;
    private double possibleSaving;
    private boolean cutShort;

    RunWatcher(long horizon, ProgressMonitor monitor) {
        this.horizon = horizon;
        this.monitor = monitor;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        report();
                    }
                },
                TimeUnit.SECONDS.toMillis(QUIET_S),
                500);
    }

    @Override
    public void accept(Answer answer) {
        reached = answer.slots().get(0).from();
        possibleSaving = Math.max(possibleSaving, answer.possibleSaving());
        cutShort |= answer.cutShort();
    }

    /** The widest gap that any optimisation left, in money. */
    double possibleSaving() {
        return possibleSaving;
    }

    boolean cutShort() {
        return cutShort;
    }

    private synchronized void report() {
        if (!closed) {
            monitor.report(
                    reached / (double) horizon,
                    "at hour " + reached / Ticks.HOUR + " of " + Decimals.brief(Ticks.hours(horizon)) + ", after "
                            + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began) + " s");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
    }
}
