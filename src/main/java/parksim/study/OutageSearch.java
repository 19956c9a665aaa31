package parksim.study;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import parksim.model.Ticks;

/**
 * Finds a {@link LongestOutage}. A start costs one run, at the longest outage survived so far, unless it proves worse.
 * From one start, a longer outage is taken to be no better.
 */
final class OutageSearch {
    private static final int MOST_STARTS = 48;
    private static final int MOST_ENDS = 8;
    /** An outage from the first start to the horizon's end holds every other, so if that is survived, a few more will do. */
    private static final int STARTS_IF_DISPENSABLE = 4;

    private final long horizon;
    private final long wholeMinutes;
    private final Trial trial;
    private final Set<Long> tried = new TreeSet<>();
    private long minutes;
    private long worstStart = Ticks.NEVER;

    /** One run with an outage. */
    interface Trial {
        boolean survives(long from, long to);
    }

    OutageSearch(long horizon, Trial trial) {
        this.horizon = horizon;
        this.trial = trial;
        wholeMinutes = (horizon + Ticks.MINUTE - 1) / Ticks.MINUTE;
        minutes = wholeMinutes;
    }

    LongestOutage overAll(List<Long> starts) {
        starts.forEach(this::beginAt);
        return result(true);
    }

    /** Both lists have the likeliest to be the worst first. */
    LongestOutage overLikeliest(List<Long> starts, List<Long> ends) {
        beginAt(starts.get(0));
        beginAt(Collections.min(starts));
        starts.stream().limit(STARTS_IF_DISPENSABLE).forEach(this::beginAt);
        if (minutes == wholeMinutes) {
            return result(true);
        }
        starts.stream().limit(MOST_STARTS).forEach(this::beginAt);
        long gaveOut = worstStart + minutes * Ticks.MINUTE;
        Stream.concat(ends.stream().filter(end -> end > gaveOut).min(Long::compare).stream(), ends.stream())
                .distinct()
                .limit(MOST_ENDS)
                .forEach(this::endAt);
        return result(minutes == 0 || (starts.size() <= MOST_STARTS && ends.size() <= MOST_ENDS));
    }

    private void beginAt(long start) {
        if (minutes > 0 && tried.add(start)) {
            long toHorizon = (horizon - start + Ticks.MINUTE - 1) / Ticks.MINUTE;
            if (shorten(Math.min(minutes, toHorizon), length -> trial.survives(start, start + length))) {
                worstStart = start;
            }
        }
    }

    private void endAt(long end) {
        if (shorten(Math.min(minutes, end / Ticks.MINUTE), length -> trial.survives(end - length, end))) {
            worstStart = end - (minutes + 1) * Ticks.MINUTE;
            tried.add(worstStart);
        }
    }

    /** Returns whether an outage of so many minutes is fatal, having found the longest that is not. */
    private boolean shorten(long longest, LongPredicate survivesTicks) {
        if (longest == 0 || survivesTicks.test(longest * Ticks.MINUTE)) {
            return false;
        }
        long survived = 0;
        for (long fatal = longest; fatal - survived > 1; ) {
            // Short outages are quick to run, and no slack at all is common, so the search comes from below.
            long next = survived == 0 ? 1 : Math.min(16 * survived, (survived + fatal) / 2);
            if (survivesTicks.test(next * Ticks.MINUTE)) {
                survived = next;
            } else {
                fatal = next;
            }
        }
        minutes = survived;
        return true;
    }

    private LongestOutage result(boolean complete) {
        return new LongestOutage(
                Ticks.hours(Math.min(horizon, minutes * Ticks.MINUTE)),
                worstStart == Ticks.NEVER ? Double.NaN : Ticks.hours(worstStart),
                complete,
                tried.stream().map(Ticks::hours).toList());
    }
}
