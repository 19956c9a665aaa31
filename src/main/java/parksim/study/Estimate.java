package parksim.study;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;

/** A sample's mean with its 95% interval, and its percentiles. {@code missing} values were undefined and left out. */
public record Estimate(double mean, double low, double high, double p05, double p50, double p95, long missing) {
    private static final double Z = 1.959963984540054;

    /** Student's interval. */
    public static Estimate of(double[] sample) {
        double[] values = Arrays.stream(sample)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        int n = values.length;
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double half = halfWidth(
                Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum(),
                n);
        return new Estimate(
                mean,
                mean - half,
                mean + half,
                percentile(values, 0.05),
                percentile(values, 0.5),
                percentile(values, 0.95),
                sample.length - n);
    }

    /** For a figure that cannot be negative, whose interval Student's would take below zero when it is mostly zero. */
    public static Estimate ofAmounts(double[] sample) {
        Estimate plain = of(sample);
        return Arrays.stream(sample).anyMatch(value -> value < 0)
                ? plain
                : new Estimate(
                        plain.mean, Math.max(0, plain.low), plain.high, plain.p05, plain.p50, plain.p95, plain.missing);
    }

    /** Wilson's interval for values of 0 and 1. A missing value counts as 0. */
    public static Estimate chance(double[] sample) {
        Estimate plain = of(sample);
        double share = Arrays.stream(sample).filter(value -> value == 1).count() / (double) sample.length;
        double centre = (share + Z * Z / (2 * sample.length)) / (1 + Z * Z / sample.length);
        double half = wilsonHalfWidth(share, sample.length);
        return new Estimate(
                share,
                Math.max(0, centre - half),
                Math.min(1, centre + half),
                plain.p05,
                plain.p50,
                plain.p95,
                plain.missing);
    }

    static double wilsonHalfWidth(double share, long n) {
        return Z * Math.sqrt(share * (1 - share) / n + Z * Z / (4.0 * n * n)) / (1 + Z * Z / n);
    }

    static double halfWidth(double squaredDeviations, long n) {
        if (n < 2 || squaredDeviations == 0) {
            return n < 2 ? Double.NaN : 0;
        }
        return new TDistribution(null, n - 1.0).inverseCumulativeProbability(0.975)
                * Math.sqrt(squaredDeviations / (n - 1) / n);
    }

    /** Linear between the order statistics. */
    private static double percentile(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** The least value that 95% of the sample do not pass. A missing value passes all, so this is NaN if over 5% are missing. */
    public static double reachedBy95Percent(double[] sample) {
        return Arrays.stream(sample)
                .sorted()
                .skip(sample.length - sample.length / 20 - 1L)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The mean of the highest 5%, and of one value at least. */
    public static double worstTwentieth(double[] sample) {
        double[] values = Arrays.stream(sample)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        return Arrays.stream(values)
                .skip(values.length - (values.length + 19L) / 20)
                .average()
                .orElse(Double.NaN);
    }
}
