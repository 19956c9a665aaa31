package parksim.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns rows into findings, a few columns at a time, so that memory does not grow with the table. */
public final class Analysis {
    private static final long VALUES_AT_ONCE = 4_000_000;
    private static final int MOST_NAMED = 5;
    private static final int MOST_FAILURES = 20;

    private final Replications study;
    private final Rows rows;
    private final int replications;
    private final List<Partial> partials;

    private static final class Partial {
        final Map<List<String>, Estimate> estimates = new LinkedHashMap<>();
        final Map<List<String>, Estimate> differences = new LinkedHashMap<>();
        final Map<List<String>, CaseStatistics.Histogram> histograms = new LinkedHashMap<>();
        final Map<String, List<Long>> worst = new TreeMap<>();
        final Map<Long, String> failures = new TreeMap<>();
        final Map<String, Double> doneByH = new LinkedHashMap<>();
        double worstCosts;
        double worstLosses;
        long failed;
    }

    private Analysis(Replications study, Rows rows) {
        this.study = study;
        this.rows = rows;
        replications = Math.toIntExact(rows.size() / study.cases().size());
        partials = Stream.generate(Partial::new).limit(study.cases().size()).toList();
    }

    public static List<CaseStatistics> of(Replications study, Rows rows) {
        Analysis analysis = new Analysis(study, rows);
        int block = (int) Math.max(1, VALUES_AT_ONCE / rows.size());
        for (int from = 0; from < study.columns().size(); from += block) {
            analysis.readColumns(from, Math.min(study.columns().size(), from + block));
        }
        return IntStream.range(0, study.cases().size())
                .mapToObj(i -> {
                    Partial partial = analysis.partials.get(i);
                    return new CaseStatistics(
                            study.cases().get(i),
                            analysis.replications,
                            partial.estimates,
                            partial.differences,
                            partial.worstCosts,
                            partial.worstLosses,
                            partial.doneByH,
                            partial.worst,
                            partial.histograms,
                            partial.failed,
                            partial.failures);
                })
                .toList();
    }

    private void readColumns(int from, int to) {
        double[][][] values = new double[to - from][partials.size()][replications];
        rows.forEach(row -> {
            Partial partial = partials.get(study.caseOf(row.unit()));
            if (from == 0 && row.failed() && partial.failed++ < MOST_FAILURES) {
                partial.failures.put(study.replication(row.unit()), row.failure());
            }
            for (int column = from; column < to; column++) {
                values[column - from][study.caseOf(row.unit())][(int) (row.unit() / partials.size())] =
                        row.value(column);
            }
        });
        for (int column = from; column < to; column++) {
            for (int i = 0; i < partials.size(); i++) {
                describe(
                        partials.get(i),
                        study.columns().get(column),
                        values[column - from][i],
                        i == 0 ? null : values[column - from][0]);
            }
        }
    }

    private void describe(Partial partial, List<String> figure, double[] sample, double @Nullable [] base) {
        partial.estimates.put(
                figure,
                Measures.isChance(figure)
                        ? Estimate.chance(sample)
                        : Measures.canBeRevenue(figure) ? Estimate.of(sample) : Estimate.ofAmounts(sample));
        if (base != null) {
            partial.differences.put(
                    figure,
                    Estimate.of(IntStream.range(0, replications)
                            .mapToDouble(r -> sample[r] - base[r])
                            .toArray()));
        }
        if (Measures.HEADLINE.contains(figure)) {
            partial.histograms.put(figure, CaseStatistics.Histogram.of(sample));
        }
        if (Measures.isOfJob(figure, "end_h")) {
            partial.doneByH.put(figure.get(1), Estimate.reachedBy95Percent(sample));
        }
        if (figure.equals(Measures.COST)) {
            partial.worstCosts = Estimate.worstTwentieth(sample);
        }
        if (figure.equals(Measures.LOSSES)) {
            partial.worstLosses = Estimate.worstTwentieth(sample);
        }
        if (List.of(Measures.COST, Measures.LOSSES, Measures.UNSERVED, Measures.OUTPUT, Measures.MAKESPAN)
                .contains(figure)) {
            partial.worst.put(
                    Measures.name(figure),
                    worst(sample, figure.equals(Measures.OUTPUT) ? -1 : 1, figure.equals(Measures.MAKESPAN)));
        }
    }

    /** Only replications that are worse than the best are named. An undefined makespan is the worst of all. */
    private List<Long> worst(double[] sample, int sign, boolean missingIsWorst) {
        double[] badness = Arrays.stream(sample)
                .map(value -> Double.isNaN(value) && missingIsWorst ? Double.MAX_VALUE : sign * value)
                .toArray();
        double best = Arrays.stream(badness)
                .filter(value -> !Double.isNaN(value))
                .min()
                .orElse(0);
        return IntStream.range(0, replications)
                .filter(r -> badness[r] > best)
                .boxed()
                .sorted(Comparator.comparingDouble(r -> -badness[r]))
                .limit(MOST_NAMED)
                .map(r -> study.replication((long) r * partials.size()))
                .toList();
    }
}
