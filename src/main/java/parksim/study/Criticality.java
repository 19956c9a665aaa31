package parksim.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a sweep says of one element or pair.
 *
 * @param worst the highest value of each of the sweep's harms over all its injections
 * @param worstByStart the same for each start
 * @param longestSurvivedH NaN for a pair
 */
public record Criticality(
        String label,
        double[] worst,
        double[][] worstByStart,
        long tried,
        long survived,
        long failed,
        double longestSurvivedH) {
    public static final int HARMS = 4;

    /** The most critical first: by lost output, then delay, unserved energy and added cost. */
    public static List<Criticality> rank(Sweep sweep, Rows rows) {
        Map<String, Criticality> byLabel = new LinkedHashMap<>();
        rows.forEach(row -> {
            if (row.unit() < sweep.injections()) {
                Sweep.Injection injection = sweep.injection(row.unit());
                Criticality known = byLabel.computeIfAbsent(
                        injection.label(),
                        label -> blank(label, sweep.settings().starts().size()));
                byLabel.put(
                        injection.label(),
                        known.with(row, sweep.settings().starts().indexOf(injection.start())));
            } else {
                byLabel.computeIfPresent(
                        sweep.settings().targets().get((int) (row.unit() - sweep.injections())),
                        (label, known) -> new Criticality(
                                label,
                                known.worst,
                                known.worstByStart,
                                known.tried,
                                known.survived,
                                known.failed + (row.failed() ? 1 : 0),
                                row.value(0)));
            }
        });
        Comparator<Criticality> order = (one, other) -> Arrays.compare(other.worst, one.worst);
        return byLabel.values().stream().sorted(order).toList();
    }

    private static Criticality blank(String label, int starts) {
        return new Criticality(label, new double[HARMS], new double[starts][HARMS], 0, 0, 0, Double.NaN);
    }

    private Criticality with(Experiment.Row row, int start) {
        for (int harm = 0; !row.failed() && harm < HARMS; harm++) {
            worst[harm] = Math.max(worst[harm], row.value(harm));
            worstByStart[start][harm] = Math.max(worstByStart[start][harm], row.value(harm));
        }
        return new Criticality(
                label,
                worst,
                worstByStart,
                tried + 1,
                survived + (row.value(HARMS) == 1 ? 1 : 0),
                failed + (row.failed() ? 1 : 0),
                longestSurvivedH);
    }
}
