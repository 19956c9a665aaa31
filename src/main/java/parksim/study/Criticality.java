package parksim.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import parksim.model.Ticks;

/**
 * What a sweep says of one element or pair.
 *
 * @param worst the highest value of each of the sweep's harms over all its injections
 * @param worstByStart the same for each start
 * @param longest unknown for a pair
 */
public record Criticality(
        String label,
        double[] worst,
        List<Long> starts,
        double[][] worstByStart,
        long tried,
        long survived,
        long failed,
        LongestOutage longest) {
    public static final int HARMS = 5;

    /** The place among the harms of the added cost with losses. */
    public static final int WITH_LOSSES = 4;

    /** The most critical first: by the added cost with losses, or without values by lost output, and then by the other harms. */
    public static List<Criticality> rank(Sweep sweep, Rows rows) {
        Map<String, Criticality> byLabel = new LinkedHashMap<>();
        sweep.groups().forEach(group -> byLabel.put(group.label(), blank(group)));
        Map<String, Sweep.Injection> shortestFatal = new HashMap<>();
        rows.forEach(row -> {
            if (row.unit() < sweep.injections()) {
                Sweep.Injection injection = sweep.injection(row.unit());
                byLabel.computeIfPresent(injection.label(), (label, known) -> known.with(row, injection.start()));
                if (row.value(HARMS) == 0) {
                    shortestFatal.merge(
                            injection.label(),
                            injection,
                            BinaryOperator.minBy(Comparator.comparingLong(Sweep.Injection::duration)));
                }
            } else {
                byLabel.computeIfPresent(
                        sweep.settings().targets().get((int) (row.unit() - sweep.injections())),
                        (label, known) -> known.with(
                                agreeing(LongestOutage.of(row), shortestFatal.get(label), sweep), row.failed()));
            }
        });
        int first = sweep.hasValues() ? WITH_LOSSES : 0;
        Comparator<Criticality> order = Comparator.<Criticality>comparingDouble(each -> -each.worst[first])
                .thenComparing((one, other) -> Arrays.compare(other.worst, 1, HARMS, one.worst, 1, HARMS));
        return byLabel.values().stream().sorted(order).toList();
    }

    /** Now and then a shorter outage does more harm than a longer one. Then only the durations below it are vouched for. */
    private static LongestOutage agreeing(LongestOutage found, Sweep.@Nullable Injection fatal, Sweep sweep) {
        if (fatal == null || !(found.hours() >= Ticks.hours(fatal.duration()) - 1e-6)) {
            return found;
        }
        long safe = sweep.settings().durations().stream()
                .filter(duration -> duration < fatal.duration())
                .max(Long::compare)
                .orElse(0L);
        return new LongestOutage(Ticks.hours(safe), Ticks.hours(fatal.start()), false, found.startsH());
    }

    private static Criticality blank(Sweep.Group group) {
        return new Criticality(
                group.label(),
                new double[HARMS],
                group.starts(),
                new double[group.starts().size()][HARMS],
                0,
                0,
                0,
                LongestOutage.UNKNOWN);
    }

    private Criticality with(LongestOutage found, boolean searchFailed) {
        return new Criticality(
                label, worst, starts, worstByStart, tried, survived, failed + (searchFailed ? 1 : 0), found);
    }

    private Criticality with(Experiment.Row row, long start) {
        double[] own = worstByStart[starts.indexOf(start)];
        for (int harm = 0; !row.failed() && harm < HARMS; harm++) {
            worst[harm] = Math.max(worst[harm], row.value(harm));
            own[harm] = Math.max(own[harm], row.value(harm));
        }
        return new Criticality(
                label,
                worst,
                starts,
                worstByStart,
                tried + 1,
                survived + (row.value(HARMS) == 1 ? 1 : 0),
                failed + (row.failed() ? 1 : 0),
                longest);
    }
}
