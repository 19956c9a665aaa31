package parksim.output.pages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.scenario.Park;
import parksim.model.scenario.Scenario;
import parksim.output.format.Screen;
import parksim.output.text.OrderOutlook;
import parksim.output.text.RunText;
import parksim.output.text.StudyText;
import parksim.production.log.Activity;
import parksim.study.CaseStatistics;
import parksim.study.Estimate;
import parksim.study.Measures;

/** The page of one case's replications. */
public final class StudyPage {
    private static final int MOST_ORDERS = 100;
    private static final int MOST_CAUSES = 12;

    private StudyPage() {}

    public static Page of(CaseStatistics statistics) {
        Scenario scenario = statistics.subject().scenario();
        Park park = scenario.park();
        Estimate onTime = statistics.of(Measures.ON_TIME);

        List<Panel> histograms = StudyText.shown(List.of(statistics)).stream()
                .filter(path -> statistics.of(path).missing() < statistics.replications())
                .map(path -> Panel.histogram(
                        Figure.of(path, park).label(),
                        Figure.of(path, park).unit(),
                        requireNonNull(statistics.histograms().get(path))))
                .toList();
        List<Panel> details = new ArrayList<>(List.of(Panel.table("Figures", figures(statistics))));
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
                                            .map(name -> statistics
                                                    .of(List.of("resources", name, state.label() + "_h"))
                                                    .mean())
                                            .toList()))
                            .toList()));
        }
        List<List<String>> named = new ArrayList<>(List.of(List.of("worst in", "replications")));
        statistics
                .worst()
                .forEach((figure, worst) -> named.add(List.of(
                        Figure.of(figure, park).label(),
                        worst.stream().map(Object::toString).collect(Collectors.joining(", ")))));
        statistics
                .failures()
                .forEach((replication, message) -> named.add(List.of("failed: " + message, replication.toString())));
        named.removeIf(row -> row.get(1).isEmpty());
        details.add(Panel.table("To replay with run " + StudyText.replayOptions(statistics), named));
        return new Page(
                RunText.title(scenario),
                StudyText.verdict(statistics),
                onTime.mean() >= 0.95,
                cards(statistics),
                List.of(
                        new Page.Section("Where the losses come from", true, causes(statistics)),
                        new Page.Section("Distributions", true, histograms),
                        new Page.Section("Orders", true, orders(statistics)),
                        new Page.Section("Details", true, details)),
                Map.of(),
                StudyText.notes(List.of(statistics), true),
                List.of());
    }

    private static List<Page.Card> cards(CaseStatistics statistics) {
        String currency = statistics.subject().scenario().park().currency();
        List<Page.Card> cards = new ArrayList<>();
        cards.add(new Page.Card(
                StudyText.success(List.of(statistics)),
                100 * statistics.of(Measures.ON_TIME).mean(),
                "%",
                ""));
        if (!statistics.verdictsOnly()) {
            cards.add(
                    new Page.Card("Mean cost", statistics.of(Measures.COST).mean(), currency, "kpis.cost.total.mean"));
            cards.add(new Page.Card("Worst 5% of costs", statistics.worstCosts(), currency, "worst_5_percent_cost"));
        }
        if (statistics.hasValues()) {
            cards.add(new Page.Card(
                    "Expected losses", statistics.of(Measures.LOSSES).mean(), currency, "expected_losses"));
            cards.add(
                    new Page.Card("Worst 5% of losses", statistics.worstLosses(), currency, "worst_5_percent_losses"));
        }
        cards.add(new Page.Card(
                "Expected unserved", statistics.of(Measures.UNSERVED).mean(), "kWh", "expected_unserved_kwh"));
        cards.add(new Page.Card("Failed runs", (double) statistics.failed(), "", "failed"));
        return cards;
    }

    private static List<List<String>> figures(CaseStatistics statistics) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("", "mean", "95% interval", "5% are under", "median", "5% are over")));
        for (List<String> path : StudyText.shown(List.of(statistics))) {
            Estimate e = statistics.of(path);
            String left = e.missing() == 0
                    ? ""
                    : ", without the " + Decimals.counted((double) e.missing(), "future")
                            + (path.equals(Measures.MAKESPAN) ? " that did not finish" : " that failed");
            rows.add(List.of(
                    Figure.of(path, statistics.subject().scenario().park()).withUnit()
                            + (statistics.omitsOrders(path) ? " of finished orders" : "")
                            + left,
                    Screen.number(e.mean()),
                    StudyText.interval(e),
                    Screen.number(e.p05()),
                    Screen.number(e.p50()),
                    Screen.number(e.p95())));
        }
        return rows;
    }

    private static List<Panel> causes(CaseStatistics statistics) {
        Map<String, Estimate> causes = statistics.lossesByCause();
        return causes.isEmpty()
                ? List.of()
                : List.of(
                        Panel.estimates(
                                "Expected losses, with 95% intervals",
                                RunPage.currency(statistics.subject().scenario().park()),
                                causes.keySet().stream()
                                        .limit(MOST_CAUSES)
                                        .map(StudyText::cause)
                                        .toList(),
                                causes.values().stream().limit(MOST_CAUSES).toList(),
                                1),
                        Panel.table("The greatest causes", StudyText.causes(statistics, MOST_CAUSES)));
    }

    private static List<Panel> orders(CaseStatistics statistics) {
        List<List<String>> rows = OrderOutlook.table(statistics, MOST_ORDERS);
        return rows.isEmpty() ? List.of() : List.of(Panel.table("The most at risk first; orders.csv has all", rows));
    }
}
