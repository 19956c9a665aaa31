package parksim.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunResult;
import parksim.search.SearchContext;

/**
 * Each case under the same series of random futures. A unit is one replication of one case, with the cases taking turns.
 * With no replications, each case is run once with nothing random.
 */
public final class Replications implements Experiment {
    private final List<Case> cases;
    private final long first;
    private final long count;
    private final SearchContext context;
    private final List<List<String>> columns;

    /** Replications are numbered from {@code first}. */
    public Replications(List<Case> cases, long first, long count, SearchContext context) {
        this.cases = cases;
        this.first = count == 0 ? 0 : first;
        this.count = Math.max(1, count);
        this.context = context;
        columns = cases.stream()
                .flatMap(each -> Measures.of(CoSimulation.blank(each.scenario()), 0).keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(column -> !Measures.isLeading(column)))
                .toList();
    }

    private record Design(List<Case> cases, long first, long count) implements Recipe {
        @Override
        public Experiment on(SearchContext context) {
            return new Replications(cases, first, count, context);
        }
    }

    @Override
    public Recipe recipe() {
        return new Design(cases, first, isRandom() ? count : 0);
    }

    public List<Case> cases() {
        return cases;
    }

    public List<List<String>> columns() {
        return columns;
    }

    public boolean isRandom() {
        return first > 0;
    }

    public long replication(long unit) {
        return first + unit / cases.size();
    }

    public int caseOf(long unit) {
        return (int) (unit % cases.size());
    }

    @Override
    public long units() {
        return count * cases.size();
    }

    @Override
    public Measurement measure(long unit) {
        Case own = cases.get(caseOf(unit));
        RunResult run = own.run(replication(unit), context);
        Map<List<String>, Double> values = Measures.of(run, own.search().deadline());
        return new Measurement(
                columns.stream()
                        .mapToDouble(column -> values.getOrDefault(column, Double.NaN))
                        .toArray(),
                run.warnings());
    }

    /** Such as "late.csv, replication 7". */
    public String name(long unit) {
        return Stream.of(cases.get(caseOf(unit)).label(), isRandom() ? "replication " + replication(unit) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
