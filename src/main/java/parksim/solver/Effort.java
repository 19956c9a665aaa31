package parksim.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** When a mixed-integer search may stop: at a relative gap, after so many nodes or so much time, or when told to. */
public record Effort(double gap, long nodes, Duration time, BooleanSupplier stop) {
    /** What counts as solving to optimality. */
    public static final Effort EXACT = new Effort(1e-6, Long.MAX_VALUE, Duration.ofMinutes(10), () -> false);

    /** In place of a number of nodes: a long program is searched as a whole only if its stretches give no solution. */
    public static final long STRETCHES_ONLY = 0;

    boolean admits(double objective, double bound) {
        return objective - bound <= Math.max(1e-9, gap * Math.abs(objective));
    }

    /** What is left of it for a search that began at this {@link System#nanoTime}. */
    Effort after(long began) {
        return new Effort(
                gap, nodes, Duration.ofNanos(Math.max(0, time.toNanos() - (System.nanoTime() - began))), stop);
    }

    boolean isSpent() {
        return time.isZero();
    }

    /** The same, but content with any solution, and with the usual time to find one. */
    Effort firstSolution() {
        return new Effort(1e9, Long.MAX_VALUE, EXACT.time, stop);
    }
}
