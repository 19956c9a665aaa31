package parksim.output.pages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.verdict.Violation;
import parksim.model.LocalClock;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.scenario.Park;
import parksim.output.text.RunText;
import parksim.study.Criticality;
import parksim.study.Measures;
import parksim.study.Sweep;

/** The page of a fault sweep. */
public final class SweepPage {
    private static final int MOST_RANKED = 25;
    private static final int MOST_COLUMNS = 48;
    private static final int MOST_LISTED = 12;
    private static final List<String> HARMS =
            List.of("Lost output", "Delay", "Unserved energy", "Added cost", "Added cost with losses");

    private SweepPage() {}

    public static Page of(
            Sweep sweep, List<Criticality> ranking, String verdict, List<List<String>> table, List<String> remarks) {
        Park park = sweep.baseline().park();
        Timing timing = sweep.baseline().scenario().timing();
        List<String> units = List.of("units", "h", "kWh", RunPage.currency(park), RunPage.currency(park));
        NavigableSet<Long> columns = columns(ranking);
        List<Double> starts = columns.stream().map(Ticks::hours).toList();
        List<Panel> ranks = new ArrayList<>();
        List<Panel> maps = new ArrayList<>();
        for (int harm : sweep.hasValues() ? List.of(Criticality.WITH_LOSSES, 0, 1, 2, 3) : List.of(0, 1, 2, 3)) {
            List<Criticality> harmful = ranking.stream()
                    .filter(each -> each.worst()[harm] > 1e-6)
                    .sorted(Comparator.comparingDouble(each -> -each.worst()[harm]))
                    .limit(MOST_RANKED)
                    .toList();
            if (!harmful.isEmpty()) {
                List<String> labels = harmful.stream().map(Criticality::label).toList();
                ranks.add(Panel.stacked(
                        HARMS.get(harm),
                        units.get(harm),
                        labels.stream().limit(8).toList(),
                        List.of(new Panel.Line(
                                HARMS.get(harm),
                                harmful.stream()
                                        .limit(8)
                                        .map(each -> each.worst()[harm])
                                        .toList()))));
                maps.add(Panel.heatMap(
                        HARMS.get(harm),
                        units.get(harm),
                        labels,
                        starts,
                        harmful.stream()
                                .map(each -> byColumn(each, harm, columns))
                                .toList()));
            }
        }
        long fatal =
                ranking.stream().filter(each -> each.survived() < each.tried()).count();
        return new Page(
                RunText.title(sweep.baseline().scenario()),
                verdict,
                fatal == 0
                        && sweep.baseline().violations().stream()
                                .noneMatch(violation -> violation.kind() == Violation.Kind.UNSERVED),
                List.of(
                        new Page.Card("Faults injected", (double) sweep.injections(), "", "injections"),
                        new Page.Card(
                                Measures.hasProduction(park) ? "Can break the plan" : "Can cut critical loads",
                                (double) fatal,
                                "of " + ranking.size(),
                                ""),
                        new Page.Card(
                                "Cost without them",
                                sweep.baseline().books().totalCost(),
                                park.currency(),
                                "baseline.cost.total")),
                List.of(
                        new Page.Section("Critical equipment, at its worst", true, ranks),
                        new Page.Section("By element and start of the fault, blank where none was tried", true, maps),
                        new Page.Section(
                                "Ranking",
                                true,
                                List.of(
                                        Panel.table("Worst cases, and the longest outage survived", table),
                                        Panel.table(
                                                "Starts of the injected faults",
                                                startsTried(ranking, new LocalClock(timing)))))),
                Map.of("clock", TimelineData.clock(timing)),
                remarks,
                List.of());
    }

    /** Elements have starts of their own. Where those are many, neighbours share a column. */
    private static NavigableSet<Long> columns(List<Criticality> ranking) {
        List<Long> all = ranking.stream()
                .flatMap(each -> each.starts().stream())
                .distinct()
                .sorted()
                .toList();
        int shared = (all.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        return IntStream.range(0, all.size())
                .filter(i -> i % shared == 0)
                .mapToObj(all::get)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** NaN where nothing was tried. */
    private static double[] byColumn(Criticality each, int harm, NavigableSet<Long> columns) {
        Map<Long, Double> worst = new HashMap<>();
        for (int i = 0; i < each.starts().size(); i++) {
            worst.merge(requireNonNull(columns.floor(each.starts().get(i))), each.worstByStart()[i][harm], Math::max);
        }
        return columns.stream()
                .mapToDouble(column -> worst.getOrDefault(column, Double.NaN))
                .toArray();
    }

    private static List<List<String>> startsTried(List<Criticality> ranking, LocalClock clock) {
        return Stream.concat(
                        Stream.of(List.of("element", "starts")),
                        ranking.stream()
                                .limit(MOST_RANKED)
                                .map(each -> List.of(
                                        each.label(),
                                        each.starts().stream()
                                                        .limit(MOST_LISTED)
                                                        .map(clock::of)
                                                        .collect(Collectors.joining(", "))
                                                + (each.starts().size() > MOST_LISTED ? ", ..." : ""))))
                .toList();
    }
}
