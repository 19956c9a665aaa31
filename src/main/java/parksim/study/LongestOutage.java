package parksim.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The longest outage of one element that the plan survives, in whole minutes, whichever of the starts it has.
 *
 * @param hours the horizon's if it survives any
 * @param worstStartH where one minute more is not survived; NaN if it survives any
 * @param complete whether no start had to be left out, so that none can be worse
 * @param startsH the starts that were tried
 */
public record LongestOutage(double hours, double worstStartH, boolean complete, List<Double> startsH) {
    static final LongestOutage UNKNOWN = new LongestOutage(Double.NaN, Double.NaN, false, List.of());
    private static final int FIGURES = 3;

    double[] values() {
        return DoubleStream.concat(
                        DoubleStream.of(hours, worstStartH, complete ? 1 : 0),
                        startsH.stream().mapToDouble(start -> start))
                .toArray();
    }

    static LongestOutage of(Experiment.Row row) {
        return row.failed()
                ? UNKNOWN
                : new LongestOutage(
                        row.value(0),
                        row.value(1),
                        row.value(2) == 1,
                        Arrays.stream(row.values()).skip(FIGURES).boxed().toList());
    }
}
