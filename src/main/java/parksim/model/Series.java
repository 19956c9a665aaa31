package parksim.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A value that is constant between marks. The first and last values hold beyond the ends. */
public final class Series implements Serializable {
    private static final long serialVersionUID = 1;

    public static final Series ZERO = constant(0);
    public static final Series ONE = constant(1);
    public static final Series UNLIMITED = constant(Double.POSITIVE_INFINITY);

    private final long[] marks;
    private final double[] values;
    private final double min;
    private final double max;

    /** How it is made from the temperature, if it depends on that. */
    private final @Nullable Recipe recipe;

    /** A function of one value. */
    public interface Change extends DoubleUnaryOperator, Serializable {}

    /** A function of several series' values at one time. */
    public interface Mix extends ToDoubleFunction<double[]>, Serializable {}

    private interface Recipe extends UnaryOperator<Series>, Serializable {}

    /** Value i holds from mark i, and marks ascend. */
    public Series(long[] marks, double[] values) {
        this(marks, values, null);
    }

    private Series(long[] marks, double[] values, @Nullable Recipe recipe) {
        this.recipe = recipe;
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

    /** The weather's temperature. What is made from it follows other weather through {@link #under}. */
    public static Series temperature(Series celsius) {
        return new Series(celsius.marks, celsius.values, Series::temperature);
    }

    public static Series mix(List<Series> parts, Mix mix) {
        long[] marks = parts.stream()
                .flatMapToLong(part -> Arrays.stream(part.marks))
                .sorted()
                .distinct()
                .toArray();
        double[] values = Arrays.stream(marks)
                .mapToDouble(time -> mix.applyAsDouble(
                        parts.stream().mapToDouble(part -> part.at(time)).toArray()))
                .toArray();
        return new Series(
                marks,
                values,
                parts.stream().allMatch(part -> part.recipe == null)
                        ? null
                        : celsius -> mix(
                                parts.stream().map(part -> part.under(celsius)).toList(), mix));
    }

    /** The same series at other temperatures. */
    public Series under(Series celsius) {
        return recipe == null ? this : recipe.apply(celsius);
    }

    /** The first mark whose value passes the test. */
    public OptionalLong first(DoublePredicate test) {
        return IntStream.range(0, marks.length)
                .filter(i -> test.test(values[i]))
                .mapToLong(i -> marks[i])
                .findFirst();
    }

    public boolean isSteady(long from, long to) {
        int first = indexAt(from);
        return min == max || IntStream.rangeClosed(first, indexAt(to - 1)).allMatch(i -> values[i] == values[first]);
    }

    /** The marks strictly between two times. */
    public LongStream marksWithin(long from, long to) {
        return Arrays.stream(marks, indexAt(from) + 1, indexAt(to - 1) + 1);
    }

    public double mean(Stretch stretch) {
        return min == max ? min : mean(stretch.from(), stretch.to());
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

    public Series map(Change change) {
        return new Series(
                marks,
                Arrays.stream(values).map(change).toArray(),
                recipe == null ? null : celsius -> under(celsius).map(change));
    }

    private int indexAt(long time) {
        int found = Arrays.binarySearch(marks, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
