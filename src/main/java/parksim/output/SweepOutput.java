package parksim.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parksim.cosim.Figures;
import parksim.cosim.verdict.Violation;
import parksim.model.Decimals;
import parksim.model.LocalClock;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.output.files.Results;
import parksim.output.format.Content;
import parksim.output.format.Csv;
import parksim.output.format.Screen;
import parksim.output.pages.SweepPage;
import parksim.output.text.RunText;
import parksim.study.Criticality;
import parksim.study.LongestOutage;
import parksim.study.Measures;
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
            "longest_survived_h",
            "worst_start_h",
            "search_complete",
            "starts_h",
            "search_starts_h",
            "added_cost_with_losses",
            "worst_start");

    private SweepOutput() {}

    public static Results of(Sweep sweep, Rows rows) {
        List<Criticality> ranking = Criticality.rank(sweep, rows);
        Map<String, Object> summary = Results.header(sweep.baseline().park());
        summary.put("injections", sweep.injections());
        summary.put("failed", ranking.stream().mapToLong(Criticality::failed).sum());
        summary.put("judged_by", StudyOutput.judgedBy(sweep.baseline().park()));
        summary.put("ranked_by", sweep.hasValues() ? "added_cost_with_losses" : "lost_output");
        summary.put("baseline", Figures.of(sweep.baseline()));
        summary.put(
                "ranking",
                ranking.stream()
                        .map(each -> {
                            Map<String, Object> entry = new LinkedHashMap<>();
                            Pairs.each(RANKING, cells(each, clock(sweep)), entry::put);
                            return entry;
                        })
                        .toList());
        return new Results(
                        summary,
                        Map.of("sweep.csv", injections(sweep, rows)),
                        text(sweep, ranking),
                        () -> SweepPage.of(
                                sweep,
                                ranking,
                                verdict(sweep, ranking),
                                table(sweep, ranking, MOST_ON_PAGE),
                                remarks(sweep, ranking)))
                .withFile(
                        "ranking.csv",
                        Csv.table(
                                RANKING,
                                csv -> ranking.forEach(each -> csv.cells(cells(each, clock(sweep)).stream()
                                        .map(SweepOutput::inOneCell)
                                        .toList()))));
    }

    private static Object inOneCell(Object value) {
        if (value instanceof List<?> hours) {
            return hours.stream().map(each -> Decimals.text((Double) each, 6)).collect(Collectors.joining(" "));
        }
        return value instanceof Boolean flag ? flag ? 1 : 0 : value;
    }

    private static LocalClock clock(Sweep sweep) {
        return new LocalClock(sweep.baseline().scenario().timing());
    }

    /** To the second, since rows keep a millionth of an hour. */
    private static long worstStart(Criticality each) {
        return Math.round(each.longest().worstStartH() * 3600) * Ticks.SECOND;
    }

    private static List<Object> cells(Criticality each, LocalClock clock) {
        return List.of(
                each.label(),
                each.worst()[0],
                each.worst()[1],
                each.worst()[2],
                each.worst()[3],
                each.tried(),
                each.survived(),
                each.failed(),
                each.longest().hours(),
                each.longest().worstStartH(),
                each.longest().complete(),
                each.starts().stream().map(Ticks::hours).toList(),
                each.longest().startsH(),
                each.worst()[Criticality.WITH_LOSSES],
                Double.isNaN(each.longest().worstStartH()) ? Double.NaN : clock.stamp(worstStart(each)));
    }

    private static Content injections(Sweep sweep, Rows rows) {
        List<String> header = List.of(
                "element",
                "start_h",
                "duration_h",
                "depth",
                "lost_output",
                "delay_h",
                "unserved_kwh",
                "added_cost",
                "survives",
                "failure",
                "added_cost_with_losses",
                "start");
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
                                row.value(Criticality.HARMS),
                                row.failure(),
                                row.value(Criticality.WITH_LOSSES),
                                clock(sweep).stamp(injection.start()));
                    }
                }));
    }

    private static String verdict(Sweep sweep, List<Criticality> ranking) {
        long survived = ranking.stream().mapToLong(Criticality::survived).sum();
        long failed = ranking.stream().mapToLong(Criticality::failed).sum();
        boolean produces = Measures.hasProduction(sweep.baseline().park());
        return (sweep.survives(sweep.baseline())
                        ? (produces ? "The plan survives " : servedText(sweep)) + survived + " of " + sweep.injections()
                                + " injected faults."
                        : "The plan misses its due dates or targets even without a further fault.")
                + (failed > 0 ? " " + failed + " runs failed; sweep.csv says why." : "");
    }

    private static String servedText(Sweep sweep) {
        return sweep.baseline().violations().stream().anyMatch(violation -> violation.kind() == Violation.Kind.UNSERVED)
                ? "Critical loads go without even before a further fault, and lack no more in "
                : "Critical loads are served through ";
    }

    private static String length(LongestOutage longest, double horizonH) {
        if (Double.isNaN(longest.hours())) {
            return "-";
        }
        long minutes = Math.round(longest.hours() * 60);
        String time = minutes < 60
                ? minutes + " min"
                : minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
        return longest.hours() >= horizonH - 1e-6 ? "any" : time + (longest.complete() ? "" : " *");
    }

    /** Which starts were tried, and what that leaves open. */
    private static List<String> remarks(Sweep sweep, List<Criticality> ranking) {
        String starts = sweep.settings().starts().isEmpty()
                ? "Faults began when each element works and is relied on; ranking.csv lists the starts."
                : "Faults began only at the given starts; another may be worse.";
        return ranking.stream()
                        .anyMatch(each -> !each.longest().complete()
                                && !Double.isNaN(each.longest().hours()))
                ? List.of(
                        starts,
                        "* At most this long: only the likeliest starts were tried, and another may be worse; --starts tries all that it is given.")
                : List.of(starts);
    }

    private static List<List<String>> table(Sweep sweep, List<Criticality> ranking, int most) {
        double horizon = Ticks.hours(sweep.baseline().scenario().timing().horizon());
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "worst case of",
                "lost output",
                "delay (h)",
                "unserved (kWh)",
                sweep.hasValues() ? "added cost with losses" : "added cost",
                "survived",
                "longest outage",
                "from")));
        ranking.stream()
                .limit(most)
                .forEach(each -> rows.add(List.of(
                        each.label(),
                        Screen.number(each.worst()[0]),
                        Screen.number(each.worst()[1]),
                        Screen.number(each.worst()[2]),
                        Screen.number(each.worst()[sweep.hasValues() ? Criticality.WITH_LOSSES : 3]),
                        each.survived() + " of " + each.tried(),
                        length(each.longest(), horizon),
                        Double.isNaN(each.longest().worstStartH())
                                ? "-"
                                : clock(sweep).of(worstStart(each)))));
        return Measures.hasProduction(sweep.baseline().park())
                ? rows
                : rows.stream().map(SweepOutput::withoutProduction).toList();
    }

    /** Leaves out lost output and delay. */
    private static List<String> withoutProduction(List<String> row) {
        return Stream.concat(row.stream().limit(1), row.stream().skip(3)).toList();
    }

    private static String text(Sweep sweep, List<Criticality> ranking) {
        Screen screen = new Screen()
                .line(RunText.title(sweep.baseline().scenario()))
                .line(verdict(sweep, ranking))
                .line("")
                .table(table(sweep, ranking, MOST_SHOWN));
        if (ranking.size() > MOST_SHOWN) {
            screen.line("  ... and " + (ranking.size() - MOST_SHOWN) + " more in ranking.csv");
        }
        screen.line("");
        remarks(sweep, ranking).forEach(screen::line);
        return screen.toString();
    }
}
