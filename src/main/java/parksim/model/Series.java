package parksim.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.function.DoubleUnaryOperator;

/** A value that is constant between marks. The first and last values hold beyond the ends. */
public final class Series implements Serializable {
    private static final long serialVersionUID = 1;

    public static final Series ZERO = constant(0);
    public static final Series ONE = constant(1);

    private final long[] marks;
    private final double[] values;
    private final double min;
    private final double max;

    /** Value i holds from mark i, and marks ascend. */
    public Series(long[] marks, double[] values) {
        if (marks.length == 0 || marks.length != values.length) {
            throw new IllegalArgumentException("a series needs one value for each mark");
        }
        this.marks = marks.clone();
        this.values = values.clone();
        // Every window asks for these.
        min = Arrays.stream(values).min().orElseThrow();
        max = Arrays.stream(values).max().orElseThrow();
    }

    public static Series constant(double value) {
        return new Series(new long[] {0}, new double[] {value});
    }

    public static Series every(long interval, double... values) {
        long[] marks = new long[values.length];
        Arrays.setAll(marks, i -> i * interval);
        return new Series(marks, values);
    }

    public static Series of(NavigableMap<Long, Double> valuesFrom) {
        return new Series(
                valuesFrom.keySet().stream().mapToLong(Long::longValue).toArray(),
                valuesFrom.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    public double at(long time) {
        return values[indexAt(time)];
    }

    /** The time-weighted mean. */
    public double mean(long from, long to) {
        int i = indexAt(from);
        if (i + 1 == marks.length || marks[i + 1] >= to) {
            return values[i];
        }
        double sum = 0;
        for (long time = from; time < to; i++) {
            long until = i + 1 < marks.length ? Math.min(to, marks[i + 1]) : to;
            sum += values[i] * (until - time);
            time = until;
        }
        return sum / (to - from);
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public Series map(DoubleUnaryOperator change) {
        return new Series(marks, Arrays.stream(values).map(change).toArray());
    }

    private int indexAt(long time) {
        int found = Arrays.binarySearch(marks, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
