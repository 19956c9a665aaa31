package parksim.scheduling.program;

import java.util.stream.LongStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import parksim.model.Ticks;
import parksim.model.Timing;

/** Equal periods from a first instant, on which a joint program places its starts. */
record Grid(long origin, long length, int periods) {

    /** The finest grid that the times ask for, unless that has more than {@code most} periods. */
    static Grid over(long now, Timing timing, LongStream times, long most) {
        long length = times.reduce(ArithmeticUtils.gcd(timing.step(), Ticks.HOUR), ArithmeticUtils::gcd);
        if ((timing.horizon() - now) / length > most) {
            length = LongStream.of(5, 10, 15, 30)
                    .map(minutes -> minutes * Ticks.MINUTE)
                    .filter(each -> (timing.horizon() - now) / each <= most)
                    .findFirst()
                    .orElse(Ticks.HOUR);
        }
        long origin = (now + length - 1) / length * length;
        return new Grid(origin, length, (int) Math.max(0, (timing.horizon() - origin) / length));
    }

    long time(int instant) {
        return origin + instant * length;
    }

    /** The first instant at or after a time. */
    int instant(long time) {
        return (int) Math.min(Integer.MAX_VALUE / 2, Math.max(0, time - origin + length - 1) / length);
    }

    int periodsIn(long duration) {
        return instant(origin + duration);
    }
}
