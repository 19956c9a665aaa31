package parksim.app;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import parksim.model.Timing;
import parksim.solver.Effort;

/**
 * When a dispatch may stop searching for better on/off decisions. What is left out follows from the horizon.
 *
 * @param gap the share by which the cost may lie above its bound
 */
public record DispatchLimits(@Nullable Double gap, @Nullable Duration time) {
    public static final DispatchLimits USUAL = new DispatchLimits(null, null);

    /** A month of hours. */
    private static final int MOST_EXACT_STEPS = 744;

    /** A quarter of hours. */
    private static final int MOST_WHOLE_STEPS = 2208;

    private static final double LONG_HORIZON_GAP = 0.01;

    /** A long horizon gets a bounded search and no shorter time, which would not give the same result on every machine. */
    Effort effort(Timing timing) {
        boolean isShort = timing.steps() <= MOST_EXACT_STEPS;
        if (isShort && equals(USUAL)) {
            return Effort.EXACT;
        }
        return new Effort(
                gap != null ? gap : isShort ? Effort.EXACT.gap() : LONG_HORIZON_GAP,
                equals(USUAL) && timing.steps() > MOST_WHOLE_STEPS ? Effort.STRETCHES_ONLY : Long.MAX_VALUE,
                time != null ? time : Effort.EXACT.time(),
                () -> false);
    }
}
