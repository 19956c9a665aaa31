package parksim.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.model.Named;
import parksim.model.Park;
import parksim.model.Scenario;
import parksim.model.Ticks;
import parksim.production.Activity;
import parksim.study.Criticality;
import parksim.study.Estimate;
import parksim.study.Findings;
import parksim.study.Measures;
import parksim.study.Sweep;

/** The pages of replications, comparisons and sweeps. */
final class StudyPage {
    private static final int MOST_RANKED = 25;
    private static final List<String> HARMS = List.of("Lost output", "Delay", "Unserved energy", "Added cost");

    private StudyPage() {}

    private record Figure(String label, String unit) {
        static Figure of(List<String> path, Park park) {
            return switch (Measures.name(path)) {
                case "cost.total" -> new Figure("Cost", RunPage.currency(park));
                case "bill" -> new Figure("Factory bill", RunPage.currency(park));
                case "co2_kg" -> new Figure("CO₂", "kg");
                case "unserved_kwh" -> new Figure("Unserved energy", "kWh");
                case "makespan_h" -> new Figure("Makespan", "h");
                default -> new Figure("Output", "units");
            };
        }
    }

    static Page of(Findings findings) {
        Scenario scenario = findings.subject().scenario();
        Park park = scenario.park();
        Estimate onTime = findings.of(Measures.ON_TIME);
        List<Page.Card> cards = List.of(
                new Page.Card("On time", 100 * onTime.mean(), "%", ""),
                new Page.Card("Mean cost", findings.of(Measures.COST).mean(), park.currency(), "kpis.cost.total.mean"),
                new Page.Card("Worst 5% of costs", findings.worstCosts(), park.currency(), "worst_5_percent_cost"),
                new Page.Card(
                        "Expected unserved", findings.of(Measures.UNSERVED).mean(), "kWh", "expected_unserved_kwh"),
                new Page.Card("Failed runs", (double) findings.failed(), "", "failed"));
        List<Panel> histograms = StudyText.shown(List.of(findings)).stream()
                .filter(path -> findings.of(path).missing() < findings.replications())
                .map(path -> Panel.histogram(
                        Figure.of(path, park).label,
                        Figure.of(path, park).unit,
                        requireNonNull(findings.histograms().get(path))))
                .toList();
        List<Panel> details = new ArrayList<>(List.of(Panel.table("Figures", StudyText.figures(findings))));
        List<String> resources = Named.names(park.production().resources());
        if (!resources.isEmpty()) {
            details.add(Panel.stacked(
                    "Mean time lost",
                    "h",
                    resources,
                    Stream.of(Activity.DOWN, Activity.UNPOWERED, Activity.STARVED, Activity.BLOCKED)
                            .map(state -> new Panel.Line(
                                    state.label(),
                                    resources.stream()
                                            .map(name -> findings.of(List.of("resources", name, state.label() + "_h"))
                                                    .mean())
                                            .toList()))
                            .toList()));
        }
        List<List<String>> named = new ArrayList<>(List.of(List.of("worst in", "replications")));
        findings.worst()
                .forEach((figure, worst) -> named.add(
                        List.of(figure, worst.stream().map(Object::toString).collect(Collectors.joining(", ")))));
        findings.failures()
                .forEach((replication, message) -> named.add(List.of("failed: " + message, replication.toString())));
        details.add(Panel.table("To replay with run --replication N", named));
        return new Page(
                RunText.title(scenario),
                StudyText.verdict(findings),
                onTime.mean() >= 0.95,
                cards,
                List.of(
                        new Page.Section("Distributions", true, histograms),
                        new Page.Section("Details", true, details)),
                Map.of());
    }

    static Page of(List<Findings> findings, boolean random) {
        Park park = findings.get(0).subject().scenario().park();
        List<String> labels =
                findings.stream().map(each -> each.subject().label()).toList();
        List<Findings> others = findings.subList(1, findings.size());
        List<Panel> levels = new ArrayList<>();
        List<Panel> differences = new ArrayList<>();
        if (random) {
            levels.add(Panel.estimates(
                    "On time",
                    "%",
                    labels,
                    findings.stream().map(each -> each.of(Measures.ON_TIME)).toList(),
                    100));
        }
        for (List<String> path : StudyText.shown(findings)) {
            Figure figure = Figure.of(path, park);
            levels.add(Panel.estimates(
                    figure.label,
                    figure.unit,
                    labels,
                    findings.stream().map(each -> each.of(path)).toList(),
                    1));
            if (others.stream()
                    .anyMatch(each -> Math.abs(
                                    requireNonNull(each.differences().get(path)).mean())
                            > 0)) {
                differences.add(Panel.estimates(
                        figure.label,
                        figure.unit,
                        labels.subList(1, labels.size()),
                        others.stream()
                                .map(each -> each.differences().get(path))
                                .toList(),
                        1));
            }
        }
        Findings best = Collections.min(
                findings,
                Comparator.<Findings>comparingDouble(
                                each -> -each.of(Measures.ON_TIME).mean())
                        .thenComparingDouble(each -> each.of(Measures.COST).mean()));
        boolean punctual = best.of(Measures.ON_TIME).mean() > 0;
        String verdict = best.subject().label()
                + (!punctual
                        ? " costs least, but no case is on time."
                        : random
                                ? " is most often on time, and the cheapest among equals."
                                : " is the cheapest of those on time.");
        List<Page.Card> cards = IntStream.range(0, Math.min(6, findings.size()))
                .mapToObj(i -> new Page.Card(
                        labels.get(i),
                        findings.get(i).of(Measures.COST).mean(),
                        park.currency(),
                        "cases." + i + ".kpis.cost.total" + (random ? ".mean" : "")))
                .toList();
        return new Page(
                (park.name().isEmpty() ? "" : park.name() + ", ") + findings.size() + " cases side by side",
                verdict,
                punctual,
                cards,
                List.of(
                        new Page.Section(random ? "Means, with 95% intervals" : "Figures", true, levels),
                        new Page.Section("Difference from " + labels.get(0), true, differences)),
                Map.of());
    }

    static Page of(Sweep sweep, List<Criticality> ranking, List<List<String>> table) {
        Park park = sweep.baseline().park();
        List<String> units = List.of("units", "h", "kWh", RunPage.currency(park));
        List<Double> starts =
                sweep.settings().starts().stream().map(Ticks::hours).toList();
        List<Panel> ranks = new ArrayList<>();
        List<Panel> maps = new ArrayList<>();
        for (int i = 0; i < HARMS.size(); i++) {
            int harm = i;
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
                                .map(each -> Arrays.stream(each.worstByStart())
                                        .mapToDouble(harms -> harms[harm])
                                        .toArray())
                                .toList()));
            }
        }
        long fatal =
                ranking.stream().filter(each -> each.survived() < each.tried()).count();
        return new Page(
                RunText.title(sweep.baseline().scenario()),
                SweepOutput.verdict(sweep, ranking),
                fatal == 0,
                List.of(
                        new Page.Card("Faults injected", (double) sweep.injections(), "", "injections"),
                        new Page.Card("Can break the plan", (double) fatal, "of " + ranking.size(), ""),
                        new Page.Card(
                                "Cost without them",
                                sweep.baseline().books().totalCost(),
                                park.currency(),
                                "baseline.cost.total")),
                List.of(
                        new Page.Section("Critical equipment, at its worst", true, ranks),
                        new Page.Section("By element and start of the fault", true, maps),
                        new Page.Section(
                                "Ranking",
                                true,
                                List.of(Panel.table("Worst cases, and the longest outage survived", table)))),
                Map.of());
    }
}
