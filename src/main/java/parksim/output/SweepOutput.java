package parksim.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import parksim.cosim.Figures;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.output.files.Results;
import parksim.output.format.Content;
import parksim.output.format.Csv;
import parksim.output.format.Screen;
import parksim.output.pages.SweepPage;
import parksim.output.text.RunText;
import parksim.study.Criticality;
import parksim.study.Rows;
import parksim.study.Sweep;

/** The results of a fault sweep. */
public final class SweepOutput {
    private static final int MOST_SHOWN = 12;
    private static final int MOST_ON_PAGE = 100;
    private static final List<String> RANKING = List.of(
            "element",
            "lost_output",
            "delay_h",
            "unserved_kwh",
            "added_cost",
            "tried",
            "survived",
            "failed",
            "longest_survived_h");

    private SweepOutput() {}

    public static Results of(Sweep sweep, Rows rows) {
        List<Criticality> ranking = Criticality.rank(sweep, rows);
        Map<String, Object> summary = Results.header(sweep.baseline().park());
        summary.put("injections", sweep.injections());
        summary.put("failed", ranking.stream().mapToLong(Criticality::failed).sum());
        summary.put("baseline", Figures.of(sweep.baseline()));
        summary.put(
                "ranking",
                ranking.stream()
                        .map(each -> {
                            Map<String, Object> entry = new LinkedHashMap<>();
                            Pairs.each(RANKING, cells(each), entry::put);
                            return entry;
                        })
                        .toList());
        return new Results(
                        summary,
                        Map.of("sweep.csv", injections(sweep, rows)),
                        text(sweep, ranking),
                        () -> SweepPage.of(
                                sweep, ranking, verdict(sweep, ranking), table(sweep, ranking, MOST_ON_PAGE)))
                .withFile("ranking.csv", Csv.table(RANKING, csv -> ranking.forEach(each -> csv.cells(cells(each)))));
    }

    private static List<Object> cells(Criticality each) {
        return List.of(
                each.label(),
                each.worst()[0],
                each.worst()[1],
                each.worst()[2],
                each.worst()[3],
                each.tried(),
                each.survived(),
                each.failed(),
                each.longestSurvivedH());
    }

    private static Content injections(Sweep sweep, Rows rows) {
        List<String> header = Stream.of(
                        List.of("element", "start_h", "duration_h", "depth"), Sweep.COLUMNS, List.of("failure"))
                .flatMap(List::stream)
                .toList();
        return Csv.table(
                header,
                csv -> rows.forEach(row -> {
                    if (row.unit() < sweep.injections()) {
                        Sweep.Injection injection = sweep.injection(row.unit());
                        csv.row(
                                injection.label(),
                                Ticks.hours(injection.start()),
                                Ticks.hours(injection.duration()),
                                injection.depth(),
                                row.value(0),
                                row.value(1),
                                row.value(2),
                                row.value(3),
                                row.value(4),
                                row.failure());
                    }
                }));
    }

    private static String verdict(Sweep sweep, List<Criticality> ranking) {
        long survived = ranking.stream().mapToLong(Criticality::survived).sum();
        long failed = ranking.stream().mapToLong(Criticality::failed).sum();
        return (sweep.survives(sweep.baseline())
                        ? "The plan survives " + survived + " of " + sweep.injections() + " injected faults."
                        : "The plan misses its due dates or targets even without a further fault.")
                + (failed > 0 ? " " + failed + " runs failed; sweep.csv says why." : "");
    }

    private static List<List<String>> table(Sweep sweep, List<Criticality> ranking, int most) {
        double horizon = Ticks.hours(sweep.baseline().scenario().timing().horizon());
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "worst case of",
                "lost output",
                "delay h",
                "unserved kWh",
                "added cost",
                "survived",
                "longest outage")));
        ranking.stream()
                .limit(most)
                .forEach(each -> rows.add(List.of(
                        each.label(),
                        Screen.number(each.worst()[0]),
                        Screen.number(each.worst()[1]),
                        Screen.number(each.worst()[2]),
                        Screen.number(each.worst()[3]),
                        each.survived() + " of " + each.tried(),
                        Double.isNaN(each.longestSurvivedH())
                                ? "-"
                                : each.longestSurvivedH() >= horizon
                                        ? "any"
                                        : Screen.number(each.longestSurvivedH()) + " h")));
        return rows;
    }

    private static String text(Sweep sweep, List<Criticality> ranking) {
        Screen screen = new Screen()
                .line(RunText.title(sweep.baseline().scenario()))
                .line(verdict(sweep, ranking))
                .line("")
                .table(table(sweep, ranking, MOST_SHOWN));
        return (ranking.size() > MOST_SHOWN
                        ? screen.line("  ... and " + (ranking.size() - MOST_SHOWN) + " more in ranking.csv")
                        : screen)
                .toString();
    }
}
