package parksim.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunResult;
import parksim.dispatch.instant.FirmSupply;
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
    private final Depth depth;
    private final FirmSupply supply;
    private final List<List<String>> columns;

    /** How much is worked out of each future. */
    public enum Depth {
        /** What production did, for which a future needs no dispatch if supply provably suffices. */
        VERDICTS,
        FIGURES,
        /** The figures, and the equipment that the losses come from, which takes further runs. */
        CAUSES
    }

    public Replications(List<Case> cases, long first, long count, SearchContext context) {
        this(cases, first, count, Depth.FIGURES, context);
    }

    /** Replications are numbered from {@code first}.  */
    public Replications(List<Case> cases, long first, long count, Depth depth, SearchContext context) {
        this.depth = depth;
        supply = new FirmSupply(context.engine());
        this.cases = cases;
        this.first = count == 0 ? 0 : first;
        this.count = Math.max(1, count);
        this.context = context;
        List<List<String>> all = cases.stream()
                .flatMap(each -> Stream.concat(
                        Measures.of(CoSimulation.blank(each.scenario()), 0).keySet().stream(),
                        depth == Depth.CAUSES
                                ? LossCauses.candidates(each.scenario()).stream()
                                        .map(element -> List.of(Measures.LOSSES_FROM, element))
                                : Stream.empty()))
                .distinct()
                .sorted(Comparator.comparingInt(Measures::place))
                .toList();
        columns = depth == Depth.VERDICTS ? Measures.ofVerdicts(all, cases) : all;
    }

    private record Design(List<Case> cases, long first, long count, Depth depth) implements Recipe {
        @Override
        public Experiment on(SearchContext context) {
            return new Replications(cases, first, count, depth, context);
        }
    }

    @Override
    public Recipe recipe() {
        return new Design(cases, first, isRandom() ? count : 0, depth);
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
        RunResult run = (depth == Depth.VERDICTS
                        ? own.runProductionAlone(replication(unit), supply, context)
                        : Optional.<RunResult>empty())
                .orElseGet(() -> own.run(replication(unit), context));
        Map<List<String>, Double> values = Measures.of(run, own.search().deadline());
        values.put(Measures.DISPATCHED, run.wasDispatched() ? 1.0 : 0.0);
        if (depth == Depth.CAUSES) {
            Map<String, Double> shares = LossCauses.of(run, sound -> own.runWithout(sound, replication(unit), context)
                    .losses()
                    .total());
            LossCauses.candidates(own.scenario())
                    .forEach(element ->
                            values.put(List.of(Measures.LOSSES_FROM, element), shares.getOrDefault(element, 0.0)));
        }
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
