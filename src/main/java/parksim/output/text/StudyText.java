package parksim.output.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import parksim.chance.Given;
import parksim.cosim.Following;
import parksim.cosim.books.Books;
import parksim.model.Decimals;
import parksim.model.Ticks;
import parksim.model.scenario.Park;
import parksim.model.scenario.Scenario;
import parksim.output.format.Screen;
import parksim.study.CaseStatistics;
import parksim.study.Estimate;
import parksim.study.Measures;

/** Replications and comparisons on one screen. */
public final class StudyText {
    private static final int MOST_ORDERS = 8;
    private static final int MOST_CAUSES = 6;

    private StudyText() {}

    /** What a reader must know of the figures: what they are conditioned on, and how they were worked out. */
    public static List<String> notes(List<CaseStatistics> statistics, boolean random) {
        return Stream.concat(condition(statistics).stream(), method(statistics, random).stream())
                .toList();
    }

    private static Optional<String> method(List<CaseStatistics> statistics, boolean random) {
        return statistics.get(0).verdictsOnly()
                ? Optional.of(dispatched(statistics))
                : statistics.stream()
                        .filter(each -> random)
                        .flatMap(each -> standing(each.subject().scenario()).stream())
                        .findFirst();
    }

    /** Where nothing is carried from step to step, an answer that stands is exact. */
    public static Optional<String> standing(Scenario scenario) {
        long length = Following.inRandomFutures(scenario);
        return length == 0 || !scenario.park().energy().carriesState()
                ? Optional.empty()
                : Optional.of(
                        "In a random future, a dispatch stands for up to " + Decimals.brief(Ticks.hours(length))
                                + " h unless something unforeseen happens, which can shift costs a little; with a lookahead in the scenario, every step is dispatched anew.");
    }

    private static String dispatched(List<CaseStatistics> statistics) {
        double share = statistics.stream()
                .mapToDouble(each -> each.of(Measures.DISPATCHED).mean())
                .average()
                .orElseThrow();
        return "Verdicts only, so there are no costs. "
                + statistics.stream()
                        .flatMap(each -> each.subject().obstacleToProof().stream())
                        .findFirst()
                        .map(obstacle -> "Supply cannot be proved beside " + obstacle
                                + ", so this was no faster than a full study.")
                        .orElse("Supply provably sufficed in " + Screen.percent(1 - share) + " of the futures"
                                + (share > 0 ? "; the others were dispatched." : "."));
    }

    private static List<String> condition(List<CaseStatistics> statistics) {
        List<Given> given = statistics.stream()
                .flatMap(each -> Stream.ofNullable(each.subject().given()))
                .toList();
        if (given.isEmpty()) {
            return List.of();
        }
        List<String> chances = given.stream()
                .map(each -> new BigDecimal(100 * each.chance())
                                .round(new MathContext(3))
                                .stripTrailingZeros()
                                .toPlainString()
                        + "%")
                .toList();
        return List.of("All figures are given that " + given.get(0).element()
                + " fails within the horizon, which has a chance of "
                + (Set.copyOf(chances).size() == 1 ? chances.get(0) : String.join(", ", chances) + " in turn") + ".");
    }

    public static String chance(Estimate estimate) {
        return Screen.percent(estimate.mean()) + " (" + Screen.percent(estimate.low()) + " to "
                + Screen.percent(estimate.high()) + ")";
    }

    /** What {@code on_time} stands for in these cases. */
    public static String success(List<CaseStatistics> statistics) {
        long producing = statistics.stream()
                .filter(each -> Measures.hasProduction(each.subject().scenario().park()))
                .count();
        return producing == statistics.size()
                ? "On time"
                : producing == 0 ? "Critical loads served" : "On time, or critical loads served";
    }

    public static boolean allProduce(List<CaseStatistics> statistics) {
        return statistics.stream()
                .allMatch(
                        each -> Measures.hasProduction(each.subject().scenario().park()));
    }

    public static String verdict(CaseStatistics statistics) {
        Estimate holds = statistics.of(statistics.has(Measures.HOLDS) ? Measures.HOLDS : Measures.ON_TIME);
        boolean troubled = holds.mean() < statistics.of(Measures.ON_TIME).mean();
        return success(List.of(statistics)) + " in " + chance(statistics.of(Measures.ON_TIME)) + " of "
                + Screen.number((double) statistics.replications()) + " replications"
                + (troubled ? ", but free of violations in " + Screen.percent(holds.mean()) : "") + ".";
    }

    /** The headline figures that are not zero throughout. */
    public static List<List<String>> shown(List<CaseStatistics> statistics) {
        boolean valued = statistics.stream().anyMatch(CaseStatistics::hasValues);
        return Measures.HEADLINE.stream()
                .filter(figure -> valued || !figure.equals(Measures.COST_WITH_LOSSES))
                .filter(figure -> statistics.stream()
                        .anyMatch(each -> each.has(figure) && each.of(figure).mean() != 0))
                .toList();
    }

    private static List<List<String>> figures(CaseStatistics statistics) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "mean", "95% interval", "p05", "p50", "p95")));
        for (List<String> figure : shown(List.of(statistics))) {
            Estimate e = statistics.of(figure);
            rows.add(List.of(
                    Measures.name(figure) + (statistics.omitsOrders(figure) ? " of finished orders" : "") + missing(e),
                    Screen.number(e.mean()),
                    interval(e),
                    Screen.number(e.p05()),
                    Screen.number(e.p50()),
                    Screen.number(e.p95())));
        }
        return rows;
    }

    public static String one(CaseStatistics statistics) {
        Screen screen = new Screen()
                .line(RunText.title(statistics.subject().scenario()))
                .line(verdict(statistics));
        condition(List.of(statistics)).forEach(screen::line);
        screen.line("").table(figures(statistics));
        orders(screen, statistics);
        if (!statistics.lossesByCause().isEmpty()) {
            screen.line("").table(causes(statistics, MOST_CAUSES));
        }
        worstTwentieth(screen.line(""), statistics);
        statistics.worst().forEach((figure, worst) -> {
            if (!worst.isEmpty()) {
                screen.item(
                        "Worst runs",
                        figure + ": " + worst.stream().map(Object::toString).collect(Collectors.joining(", ")));
            }
        });
        screen.item("", "replay one with 'parksim run SCENARIO " + replayOptions(statistics) + "'");
        method(List.of(statistics), true).ifPresent(note -> screen.line("").line(note));
        return failures(screen, statistics).toString();
    }

    private static void worstTwentieth(Screen screen, CaseStatistics statistics) {
        Park park = statistics.subject().scenario().park();
        if (!statistics.verdictsOnly()) {
            screen.item("Worst 5%", "cost " + Screen.money(statistics.worstCosts(), park) + " on average");
        }
        if (statistics.worstLosses() > 0) {
            screen.item(
                    statistics.verdictsOnly() ? "Worst 5%" : "",
                    "losses " + Screen.money(statistics.worstLosses(), park) + " on average");
        }
    }

    public static String replayOptions(CaseStatistics statistics) {
        Given given = statistics.subject().given();
        return "--replication N" + (given == null ? "" : " --given " + given.element());
    }

    /** The greatest causes of losses. */
    public static List<List<String>> causes(CaseStatistics statistics, int most) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("losses from", "mean", "95% interval", "share")));
        statistics.lossesByCause().entrySet().stream()
                .limit(most)
                .forEach(cause -> rows.add(List.of(
                        cause(cause.getKey()),
                        Screen.number(cause.getValue().mean()),
                        interval(cause.getValue()),
                        Screen.percent(cause.getValue().mean()
                                / statistics.of(Measures.LOSSES).mean()))));
        return rows;
    }

    public static String cause(String element) {
        return element.equals(Books.PARK) ? "(no fault)" : element;
    }

    private static void orders(Screen screen, CaseStatistics statistics) {
        int jobs = statistics.subject().scenario().park().production().jobs().size();
        if (jobs > 0) {
            screen.line("").table(OrderOutlook.table(statistics, MOST_ORDERS));
        }
        if (jobs > MOST_ORDERS) {
            screen.line("  ... and " + (jobs - MOST_ORDERS) + " more in orders.csv");
        }
    }

    public static String several(List<CaseStatistics> statistics, boolean random) {
        Screen screen = new Screen()
                .line(
                        random
                                ? statistics.get(0).replications()
                                        + " replications of each case, on common random numbers"
                                : "One run of each case");
        condition(statistics).forEach(screen::line);
        for (List<String> figure : Stream.concat(Stream.of(Measures.ON_TIME), shown(statistics).stream())
                .toList()) {
            List<List<String>> rows = new ArrayList<>(List.of(List.of(
                    figure.equals(Measures.ON_TIME) && !allProduce(statistics)
                            ? success(statistics).toLowerCase(Locale.ROOT)
                            : Measures.name(figure),
                    random ? "mean" : "value",
                    random ? "95% interval" : "",
                    "against the first",
                    random ? "95% interval" : "")));
            for (CaseStatistics each : statistics) {
                Estimate change = each.differences().get(figure);
                rows.add(List.of(
                        "  " + each.subject().label() + (random ? missing(each.of(figure)) : ""),
                        Screen.number(each.of(figure).mean()),
                        random ? interval(each.of(figure)) : "",
                        change == null ? "" : (change.mean() > 0 ? "+" : "") + Screen.number(change.mean()),
                        change == null || !random ? "" : interval(change)));
            }
            screen.line("").table(rows);
        }
        method(statistics, random).ifPresent(note -> screen.line("").line(note));
        statistics.forEach(each -> failures(screen, each));
        return screen.toString();
    }

    private static String missing(Estimate estimate) {
        return estimate.missing() > 0 ? " (" + estimate.missing() + " without)" : "";
    }

    public static String interval(Estimate estimate) {
        return Double.isNaN(estimate.low())
                ? "-"
                : Screen.number(estimate.low()) + " to " + Screen.number(estimate.high());
    }

    private static Screen failures(Screen screen, CaseStatistics statistics) {
        if (statistics.failed() > 0) {
            screen.line("")
                    .line((statistics.subject().label() + " " + statistics.failed()).strip()
                            + " runs failed, and count as not on time:");
            statistics.failures().entrySet().stream()
                    .limit(3)
                    .forEach(failure -> screen.item(failure.getKey().toString(), failure.getValue()));
        }
        return screen;
    }
}
