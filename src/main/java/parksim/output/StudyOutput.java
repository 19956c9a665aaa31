package parksim.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import parksim.chance.Given;
import parksim.model.scenario.Park;
import parksim.output.files.Results;
import parksim.output.format.Content;
import parksim.output.format.Csv;
import parksim.output.format.Json;
import parksim.output.pages.ComparisonPage;
import parksim.output.pages.StudyPage;
import parksim.output.text.OrderOutlook;
import parksim.output.text.StudyText;
import parksim.study.Analysis;
import parksim.study.Case;
import parksim.study.CaseStatistics;
import parksim.study.Estimate;
import parksim.study.Measures;
import parksim.study.Replications;
import parksim.study.Rows;

/** The results of replications: of one case, or of several side by side. */
public final class StudyOutput {
    public static final String ORDERS = "orders.csv";

    private StudyOutput() {}

    public static boolean hasOrders(List<Case> cases, boolean random) {
        return random
                && cases.stream()
                        .anyMatch(each ->
                                !each.scenario().park().production().jobs().isEmpty());
    }

    public static Results of(Replications study, Rows rows) {
        List<CaseStatistics> statistics = Analysis.of(study, rows);
        Results results = of(study, rows, statistics);
        return hasOrders(study.cases(), study.isRandom()) ? results.withFile(ORDERS, orders(statistics)) : results;
    }

    private static Results of(Replications study, Rows rows, List<CaseStatistics> statistics) {
        Park park = study.cases().get(0).scenario().park();
        Map<String, Object> summary = Results.header(park);
        summary.put("replications", study.isRandom() ? statistics.get(0).replications() : 0);
        if (statistics.size() == 1) {
            summary.putAll(describe(statistics.get(0), study.isRandom()));
            return new Results(
                    summary,
                    Map.of("replications.csv", table(study, rows)),
                    StudyText.one(statistics.get(0)),
                    () -> StudyPage.of(statistics.get(0)));
        }
        summary.put(
                "cases",
                statistics.stream()
                        .map(each -> {
                            Map<String, Object> own =
                                    Json.object("label", each.subject().label());
                            own.putAll(describe(each, study.isRandom()));
                            return own;
                        })
                        .toList());
        Results results = new Results(
                summary,
                Map.of("comparison.csv", comparison(statistics)),
                StudyText.several(statistics, study.isRandom()),
                () -> ComparisonPage.of(statistics, study.isRandom()));
        return study.isRandom() ? results.withFile("replications.csv", table(study, rows)) : results;
    }

    static String judgedBy(Park park) {
        return Measures.hasProduction(park) ? "production" : "critical_loads";
    }

    private static Map<String, Object> describe(CaseStatistics statistics, boolean random) {
        Map<String, Object> tree = Json.object(
                "failed",
                statistics.failed(),
                "failures",
                statistics.failures().entrySet().stream()
                        .map(failure -> Json.object("replication", failure.getKey(), "message", failure.getValue()))
                        .toList());
        tree.put("judged_by", judgedBy(statistics.subject().scenario().park()));
        if (random) {
            tree.put("on_time", chance(statistics.of(Measures.ON_TIME)));
            tree.put("expected_unserved_kwh", statistics.of(Measures.UNSERVED).mean());
            tree.put("worst_5_percent_cost", statistics.verdictsOnly() ? Double.NaN : statistics.worstCosts());
            tree.put("worst_replications", statistics.worst());
            Given given = statistics.subject().given();
            if (given != null) {
                // Six decimals would round a rare failure's chance to nothing.
                BigDecimal chance = BigDecimal.valueOf(given.chance()).round(new MathContext(6));
                tree.put("given", Json.object("element", given.element(), "chance", chance));
            }
            tree.put("orders", orders(statistics));
            tree.put("expected_losses", statistics.of(Measures.LOSSES).mean());
            tree.put("worst_5_percent_losses", statistics.worstLosses());
        }
        tree.put("kpis", nest(statistics.estimates(), random));
        if (!statistics.differences().isEmpty()) {
            tree.put("difference", nest(statistics.differences(), random));
        }
        return tree;
    }

    private static Map<String, Object> orders(CaseStatistics statistics) {
        Map<String, Object> orders = new LinkedHashMap<>();
        OrderOutlook.of(statistics)
                .forEach(order -> orders.put(
                        order.job(),
                        Json.object(
                                "on_time", chance(order.onTime()),
                                "done_by_h", order.doneByH(),
                                "done_by", order.doneBy().isEmpty() ? Double.NaN : order.doneBy())));
        return orders;
    }

    private static Content orders(List<CaseStatistics> statistics) {
        return Csv.table(
                List.of("job", "on_time", "ci95_low", "ci95_high", "due", "due_h", "done_by", "done_by_h", "case"),
                csv -> statistics.forEach(each -> OrderOutlook.of(each)
                        .forEach(order -> csv.row(
                                order.job(),
                                order.onTime().mean(),
                                order.onTime().low(),
                                order.onTime().high(),
                                order.due(),
                                order.dueH(),
                                order.doneBy(),
                                order.doneByH(),
                                each.subject().label()))));
    }

    static Map<String, Object> chance(Estimate estimate) {
        return Json.object("chance", estimate.mean(), "ci95_low", estimate.low(), "ci95_high", estimate.high());
    }

    static Map<String, Object> tree(Estimate estimate) {
        Map<String, Object> tree = Json.object(
                "mean",
                estimate.mean(),
                "ci95_low",
                estimate.low(),
                "ci95_high",
                estimate.high(),
                "p05",
                estimate.p05(),
                "p50",
                estimate.p50(),
                "p95",
                estimate.p95());
        if (estimate.missing() > 0) {
            tree.put("missing", estimate.missing());
        }
        return tree;
    }

    private static Map<String, Object> nest(Map<List<String>, Estimate> flat, boolean random) {
        Map<String, Object> root = new LinkedHashMap<>();
        Map<List<String>, Map<String, Object>> branches = new HashMap<>(Map.of(List.of(), root));
        flat.forEach((path, estimate) -> {
            Map<String, Object> parent = root;
            for (int depth = 1; depth < path.size(); depth++) {
                Map<String, Object> branch =
                        branches.computeIfAbsent(path.subList(0, depth), key -> new LinkedHashMap<>());
                parent.put(path.get(depth - 1), branch);
                parent = branch;
            }
            parent.put(path.get(path.size() - 1), random ? tree(estimate) : estimate.mean());
        });
        return root;
    }

    private static Content table(Replications study, Rows rows) {
        boolean several = study.cases().size() > 1;
        List<String> header = new ArrayList<>(several ? List.of("replication", "case") : List.of("replication"));
        study.columns().forEach(column -> header.add(Measures.name(column)));
        int failureAt = header.size()
                - (int) study.columns().stream()
                        .filter(column -> !Measures.isLeading(column))
                        .count();
        header.add(failureAt, "failure");
        return Csv.table(
                header,
                csv -> rows.forEach(row -> {
                    List<Object> cells = new ArrayList<>(List.of(study.replication(row.unit())));
                    if (several) {
                        cells.add(study.cases().get(study.caseOf(row.unit())).label());
                    }
                    IntStream.range(0, study.columns().size()).forEach(column -> cells.add(row.value(column)));
                    cells.add(failureAt, row.failure());
                    csv.cells(cells);
                }));
    }

    private static Content comparison(List<CaseStatistics> statistics) {
        Estimate none = Estimate.of(new double[0]);
        return Csv.table(
                List.of(
                        "figure",
                        "case",
                        "mean",
                        "ci95_low",
                        "ci95_high",
                        "difference",
                        "difference_ci95_low",
                        "difference_ci95_high"),
                csv -> statistics
                        .get(0)
                        .estimates()
                        .keySet()
                        .forEach(figure -> statistics.forEach(each -> {
                            Estimate own = each.of(figure);
                            Estimate change = each.differences().getOrDefault(figure, none);
                            csv.row(
                                    Measures.name(figure),
                                    each.subject().label(),
                                    own.mean(),
                                    own.low(),
                                    own.high(),
                                    change.mean(),
                                    change.low(),
                                    change.high());
                        })));
    }
}
