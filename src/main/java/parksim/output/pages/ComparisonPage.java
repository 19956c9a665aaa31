package parksim.output.pages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import parksim.model.scenario.Park;
import parksim.output.text.StudyText;
import parksim.study.CaseStatistics;
import parksim.study.Measures;

/** The page of several cases side by side. */
public final class ComparisonPage {
    private ComparisonPage() {}

    /** Adds the case that is cheapest once losses count, which need not be the most punctual. */
    private static String withLosses(String verdict, CaseStatistics best, List<CaseStatistics> statistics) {
        String cheapest = Collections.min(
                        statistics, Comparator.comparingDouble(each -> each.of(Measures.COST_WITH_LOSSES)
                                .mean()))
                .subject()
                .label();
        return verdict + " " + (cheapest.equals(best.subject().label()) ? "It" : cheapest)
                + " costs least with losses.";
    }

    public static Page of(List<CaseStatistics> statistics, boolean random) {
        Park park = statistics.get(0).subject().scenario().park();
        List<String> labels =
                statistics.stream().map(each -> each.subject().label()).toList();
        List<CaseStatistics> others = statistics.subList(1, statistics.size());
        List<Panel> levels = new ArrayList<>();
        List<Panel> differences = new ArrayList<>();
        if (random) {
            levels.add(Panel.estimates(
                    StudyText.success(statistics),
                    "%",
                    labels,
                    statistics.stream().map(each -> each.of(Measures.ON_TIME)).toList(),
                    100));
        }
        for (List<String> path : StudyText.shown(statistics)) {
            Figure figure = Figure.of(path, park);
            levels.add(Panel.estimates(
                    figure.label(),
                    figure.unit(),
                    labels,
                    statistics.stream().map(each -> each.of(path)).toList(),
                    1));
            if (others.stream()
                    .anyMatch(each -> Math.abs(
                                    requireNonNull(each.differences().get(path)).mean())
                            > 0)) {
                differences.add(Panel.estimates(
                        figure.label(),
                        figure.unit(),
                        labels.subList(1, labels.size()),
                        others.stream()
                                .map(each -> each.differences().get(path))
                                .toList(),
                        1));
            }
        }
        CaseStatistics best = Collections.min(
                statistics,
                Comparator.<CaseStatistics>comparingDouble(
                                each -> -each.of(Measures.ON_TIME).mean())
                        .thenComparingDouble(each -> each.of(Measures.COST).mean()));
        boolean punctual = best.of(Measures.ON_TIME).mean() > 0;
        String sound = StudyText.allProduce(statistics) ? "on time" : "without a critical shortfall";
        String verdict = best.subject().label()
                + (!punctual
                        ? " costs least, but no case is " + sound + "."
                        : random
                                ? " is most often " + sound + ", and the cheapest among equals."
                                : " is the cheapest of those " + sound + ".");
        boolean valued = statistics.stream().allMatch(CaseStatistics::hasValues);
        List<String> cost = valued ? Measures.COST_WITH_LOSSES : Measures.COST;
        List<Page.Card> cards = IntStream.range(0, Math.min(6, statistics.size()))
                .mapToObj(i -> new Page.Card(
                        labels.get(i),
                        statistics.get(i).of(cost).mean(),
                        (park.currency() + (valued ? " with losses" : "")).strip(),
                        "cases." + i + ".kpis." + Measures.name(cost) + (random ? ".mean" : "")))
                .toList();
        return new Page(
                (park.name().isEmpty() ? "" : park.name() + ", ") + statistics.size() + " cases side by side",
                valued ? withLosses(verdict, best, statistics) : verdict,
                punctual,
                cards,
                List.of(
                        new Page.Section(random ? "Means, with 95% intervals" : "Figures", true, levels),
                        new Page.Section("Difference from " + labels.get(0), true, differences)),
                Map.of(),
                StudyText.condition(statistics),
                List.of());
    }
}
