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
    private static final int MOST_CARDS = 6;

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
        if (statistics.get(0).verdictsOnly()) {
            return ofVerdicts(statistics, sections(levels, differences, labels.get(0), random));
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
        List<Page.Card> cards = IntStream.range(0, Math.min(MOST_CARDS, statistics.size()))
                .mapToObj(i -> new Page.Card(
                        labels.get(i),
                        statistics.get(i).of(cost).mean(),
                        (park.currency() + (valued ? " with losses" : "")).strip(),
                        "cases." + i + ".kpis." + Measures.name(cost) + (random ? ".mean" : "")))
                .toList();
        return new Page(
                title(statistics),
                valued ? withLosses(verdict, best, statistics) : verdict,
                punctual,
                cards,
                sections(levels, differences, labels.get(0), random),
                Map.of(),
                StudyText.notes(statistics, random),
                List.of());
    }

    private static Page ofVerdicts(List<CaseStatistics> statistics, List<Page.Section> sections) {
        CaseStatistics best = Collections.max(statistics, Comparator.comparingDouble(each -> each.of(Measures.ON_TIME)
                .mean()));
        return new Page(
                title(statistics),
                "No case does better than " + best.subject().label() + ". " + StudyText.verdict(best),
                best.of(Measures.ON_TIME).mean() > 0,
                statistics.stream()
                        .limit(MOST_CARDS)
                        .map(each -> new Page.Card(
                                each.subject().label(),
                                100 * each.of(Measures.ON_TIME).mean(),
                                "% of futures",
                                ""))
                        .toList(),
                sections,
                Map.of(),
                StudyText.notes(statistics, true),
                List.of());
    }

    private static String title(List<CaseStatistics> statistics) {
        String name = statistics.get(0).subject().scenario().park().name();
        return (name.isEmpty() ? "" : name + ", ") + statistics.size() + " cases side by side";
    }

    private static List<Page.Section> sections(
            List<Panel> levels, List<Panel> differences, String first, boolean random) {
        return List.of(
                new Page.Section(random ? "Means, with 95% intervals" : "Figures", true, levels),
                new Page.Section("Difference from " + first, true, differences));
    }
}
