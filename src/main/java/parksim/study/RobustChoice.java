package parksim.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import parksim.cosim.Situation;
import parksim.model.Job;
import parksim.model.Park;
import parksim.model.Plan;
import parksim.model.Production;
import parksim.model.Scenario;
import parksim.model.Search;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.scheduling.Proposal;
import parksim.scheduling.Scheduled;
import parksim.scheduling.Scheduler;
import parksim.search.Tools;

/**
 * The plan, among good ones, that is most often on time over sampled futures, and the best by the objective among equals.
 * Choosing flatters the winner, so it and the nominal plan are then measured on fresh futures.
 */
public record RobustChoice(Scheduled scheduled, int candidates, Findings nominal, Findings winner) {
    /** Besides the search's own best plans, plans are made that finish this share of their time early. */
    private static final double[] MARGINS = {0.04, 0.08, 0.16, 0.24, 0.32};

    public static RobustChoice find(Scenario scenario, Search search, int futures, Tools tools) {
        Search shorter = search.withSize(new Search.Size(
                search.size().population(),
                search.size().generations(),
                search.size().evaluations(),
                search.size().timeLimit() / (MARGINS.length + 1)));
        Proposal proposal = new Scheduler(Situation.atStart(scenario), shorter, tools.part(0, 0.1)).propose();
        Set<Plan> plans = new LinkedHashSet<>(proposal.plans());
        for (int i = 0;
                i < MARGINS.length && proposal.feasible() && !tools.watch().stopped();
                i++) {
            Search early = shorter.withDeadline(sooner(0, search.deadline(), MARGINS[i], scenario.timing()));
            plans.add(new Scheduler(
                            Situation.atStart(hurried(scenario, MARGINS[i])),
                            early,
                            tools.part(0.1 + 0.08 * i, 0.18 + 0.08 * i))
                    .propose()
                    .plan());
        }
        List<Case> cases = plans.stream()
                .map(plan -> new Case("", scenario.withPlan(plan), search))
                .filter(each -> proposal.plan().equals(each.scenario().plan())
                        || each.with(each.scenario().foreseeable())
                                .run(0, tools)
                                .feasible())
                .toList();
        Findings best = Collections.min(
                tryOut(cases, 1, futures, tools.part(0.5, 0.9)),
                Comparator.<Findings>comparingDouble(
                                each -> -each.of(Measures.ON_TIME).mean())
                        .thenComparingDouble(each -> objective(each, search)));
        List<Findings> fresh = tryOut(List.of(cases.get(0), best.subject()), futures + 1L, futures, tools.part(0.9, 1));
        Proposal chosen =
                proposal.preferring(requireNonNull(best.subject().scenario().plan()));
        return new RobustChoice(
                Scheduled.of(scenario, search, chosen, List.of(), tools), cases.size(), fresh.get(0), fresh.get(1));
    }

    private static double objective(Findings findings, Search search) {
        return search.objective() == Search.Objective.MAKESPAN
                ? findings.of(Measures.MAKESPAN).mean()
                : search.money(
                        findings.of(List.of("bill")).mean(),
                        findings.of(Measures.COST).mean());
    }

    /** If it is stopped, it judges by the futures that every case has seen so far. */
    private static List<Findings> tryOut(List<Case> cases, long first, int futures, Tools tools) {
        Replications study = new Replications(cases, first, futures, tools);
        List<Experiment.Row> rows = new ArrayList<>();
        Executor.on(tools.workers()).run(study, 0, row -> {
            rows.add(row);
            tools.watch()
                    .report(
                            rows.size() / (double) study.units(),
                            "trying " + cases.size() + " plans on sampled futures");
            return !tools.watch().stopped() || rows.size() % cases.size() != 0;
        });
        return Analysis.of(study, Rows.of(rows));
    }

    private static long sooner(long from, long until, double margin, Timing timing) {
        return until >= Ticks.NEVER
                ? until
                : until - Math.round(margin * (until - from) / timing.step()) * timing.step();
    }

    private static Scenario hurried(Scenario scenario, double margin) {
        Park park = scenario.park();
        Production old = park.production();
        List<Job> jobs = old.jobs().stream()
                .map(job -> new Job(
                        job.name(),
                        job.quantity(),
                        job.release(),
                        sooner(job.release(), job.due(), margin, scenario.timing()),
                        job.steps()))
                .toList();
        return scenario.withPark(new Park(
                park.name(),
                park.currency(),
                park.site(),
                park.energy(),
                new Production(old.buffers(), old.machines(), jobs, old.workshops(), old.transfers())));
    }
}
