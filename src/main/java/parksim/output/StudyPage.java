package parksim.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parksim.model.Named;
import parksim.model.Park;
import parksim.model.Scenario;
import parksim.production.Activity;
import parksim.study.Estimate;
import parksim.study.Findings;
import parksim.study.Measures;

/** The page of one case's replications. */
final class StudyPage {
    private StudyPage() {}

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
                        Figure.of(path, park).label(),
                        Figure.of(path, park).unit(),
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
}
