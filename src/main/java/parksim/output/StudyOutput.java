package parksim.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import parksim.model.Park;
import parksim.study.Analysis;
import parksim.study.Estimate;
import parksim.study.Findings;
import parksim.study.Measures;
import parksim.study.Replications;
import parksim.study.Rows;

/** The results of replications: of one case, or of several side by side. */
public final class StudyOutput {
    private StudyOutput() {}

    public static Results of(Replications study, Rows rows) {
        List<Findings> findings = Analysis.of(study, rows);
        Park park = study.cases().get(0).scenario().park();
        Map<String, Object> summary = Results.header(park);
        summary.put("replications", study.isRandom() ? findings.get(0).replications() : 0);
        if (findings.size() == 1) {
            summary.putAll(describe(findings.get(0), study.isRandom()));
            return new Results(
                    summary,
                    Map.of("replications.csv", table(study, rows)),
                    StudyText.one(findings.get(0)),
                    () -> StudyPage.of(findings.get(0)));
        }
        summary.put(
                "cases",
                findings.stream()
                        .map(each -> {
                            Map<String, Object> own =
                                    Json.object("label", each.subject().label());
                            own.putAll(describe(each, study.isRandom()));
                            return own;
                        })
                        .toList());
        Results results = new Results(
                summary,
                Map.of("comparison.csv", comparison(findings)),
                StudyText.several(findings, study.isRandom()),
                () -> ComparisonPage.of(findings, study.isRandom()));
        return study.isRandom() ? results.withFile("replications.csv", table(study, rows)) : results;
    }

    private static Map<String, Object> describe(Findings findings, boolean random) {
        Map<String, Object> tree = Json.object(
                "failed",
                findings.failed(),
                "failures",
                findings.failures().entrySet().stream()
                        .map(failure -> Json.object("replication", failure.getKey(), "message", failure.getValue()))
                        .toList());
        if (random) {
            tree.put("on_time", chance(findings.of(Measures.ON_TIME)));
            tree.put("expected_unserved_kwh", findings.of(Measures.UNSERVED).mean());
            tree.put("worst_5_percent_cost", findings.worstCosts());
            tree.put("worst_replications", findings.worst());
        }
        tree.put("kpis", nest(findings.estimates(), random));
        if (!findings.differences().isEmpty()) {
            tree.put("difference", nest(findings.differences(), random));
        }
        return tree;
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
        header.add("failure");
        return Csv.table(
                header,
                csv -> rows.forEach(row -> {
                    List<Object> cells = new ArrayList<>(List.of(study.replication(row.unit())));
                    if (several) {
                        cells.add(study.cases().get(study.caseOf(row.unit())).label());
                    }
                    IntStream.range(0, study.columns().size()).forEach(column -> cells.add(row.value(column)));
                    cells.add(row.failure());
                    csv.cells(cells);
                }));
    }

    private static Content comparison(List<Findings> findings) {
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
                csv -> findings.get(0)
                        .estimates()
                        .keySet()
                        .forEach(figure -> findings.forEach(each -> {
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
