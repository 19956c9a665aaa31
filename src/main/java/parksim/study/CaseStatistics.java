package parksim.study;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What replications say of one case.
 *
 * @param differences from the first case, replication by replication; empty for the first case itself
 * @param doneByH by job, the hour by which it is done in 95% of the replications; NaN if it is not
 * @param worst replications to replay, by what they are worst in
 */
public record CaseStatistics(
        Case subject,
        long replications,
        Map<List<String>, Estimate> estimates,
        Map<List<String>, Estimate> differences,
        double worstCosts,
        double worstLosses,
        Map<String, Double> doneByH,
        Map<String, List<Long>> worst,
        Map<List<String>, Histogram> histograms,
        long failed,
        Map<Long, String> failures) {

    /** Counts in bins of equal width. */
    public record Histogram(double from, double width, List<Long> counts) {
        private static final int BINS = 24;

        static Histogram of(double[] sample) {
            DoubleSummaryStatistics range =
                    Arrays.stream(sample).filter(value -> !Double.isNaN(value)).summaryStatistics();
            double width = (range.getMax() - range.getMin()) / BINS;
            if (!(width > 0)) {
                return new Histogram(range.getMin(), 0, List.of(range.getCount()));
            }
            long[] counts = new long[BINS];
            Arrays.stream(sample)
                    .filter(value -> !Double.isNaN(value))
                    .forEach(value -> counts[(int) Math.min(BINS - 1, (value - range.getMin()) / width)]++);
            return new Histogram(
                    range.getMin(), width, Arrays.stream(counts).boxed().toList());
        }
    }

    public boolean hasValues() {
        return Measures.hasValues(subject.scenario().park());
    }

    /** The expected losses that come from each element, the greatest first. Empty unless they were traced. */
    public Map<String, Estimate> lossesByCause() {
        Map<String, Estimate> causes = new LinkedHashMap<>();
        estimates.entrySet().stream()
                .filter(figure -> figure.getKey().get(0).equals(Measures.LOSSES_FROM)
                        && figure.getValue().mean() > 0)
                .sorted(Comparator.comparingDouble(figure -> -figure.getValue().mean()))
                .forEach(figure -> causes.put(figure.getKey().get(1), figure.getValue()));
        return causes;
    }

    /** Whether it is the makespan, and some future has one although an order never ended there, as when it was scrapped. */
    public boolean omitsOrders(List<String> figure) {
        return figure.equals(Measures.MAKESPAN)
                && estimates.entrySet().stream()
                        .anyMatch(each -> Measures.isOfJob(each.getKey(), "end_h")
                                && each.getValue().missing() > of(figure).missing());
    }

    /** Whether costs and emissions were left out. */
    public boolean verdictsOnly() {
        return has(Measures.DISPATCHED);
    }

    public boolean has(List<String> figure) {
        return estimates.containsKey(figure);
    }

    public Estimate of(List<String> figure) {
        return requireNonNull(estimates.get(figure));
    }
}
