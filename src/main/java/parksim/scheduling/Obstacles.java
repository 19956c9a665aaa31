package parksim.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import parksim.cosim.RunResult;
import parksim.cosim.Situation;
import parksim.cosim.verdict.Violation;
import parksim.model.LocalClock;
import parksim.model.Ticks;
import parksim.model.factory.EarliestEnds;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.scheduling.evolution.Goal;
import parksim.scheduling.jobs.ShopProblem;

/** Says what stands in the way when no feasible plan was found. */
public final class Obstacles {
    private static final int MOST = 8;

    private Obstacles() {}

    /** First what no plan could overcome, then what the nearest miss still breaks. */
    public static List<String> of(Scenario scenario, Search search, RunResult nearest) {
        LocalClock clock = new LocalClock(scenario.timing());
        long deadline = search.deadline();
        boolean soft = search.objective().countsLateness();
        Production production = scenario.park().production();
        List<String> reasons = new ArrayList<>();
        Map<String, Long> earliest = new EarliestEnds(production).byJob();
        for (Job job : production.jobs()) {
            long least = earliest.getOrDefault(job.name(), 0L);
            long due = soft || job.values().pricesLateness() ? deadline : Math.min(job.due(), deadline);
            if (least > due && !(scenario.operating().ongoing() && job.due() > deadline)) {
                reasons.add(job.name() + " cannot end before " + clock.of(least) + " even alone, but must by "
                        + clock.of(due));
            }
        }
        long least = new ShopProblem(production, Situation.atStart(scenario).snapshot(), Goal.makespan(deadline))
                .leastMakespan();
        if (least > deadline && !scenario.operating().ongoing()) {
            reasons.add("the machines need until " + clock.of(least) + " at least, but all must end by "
                    + clock.of(deadline));
        }
        if (nearest.makespan() > deadline && nearest.makespan() != Ticks.NEVER) {
            reasons.add("the best plan found ends at " + clock.of(nearest.makespan()) + ", after the deadline of "
                    + clock.of(deadline));
        }
        nearest.violations().stream()
                .filter(violation ->
                        !violation.isPriced(production) && !(soft && violation.kind() == Violation.Kind.LATE))
                .forEach(violation -> reasons.add("in the best plan found, " + violation.message()));
        if (scenario.plan() != null
                && scenario.plan().machineRows().stream().anyMatch(Plan.MachineRow::fixed)
                && nearest.violations().stream().anyMatch(violation -> violation.kind() == Violation.Kind.DELAYED)) {
            reasons.add(
                    Math.min(reasons.size(), MOST - 2),
                    "the search cannot move fixed rows; free those that start late");
        }
        if (!scenario.park().energy().storages().isEmpty()
                && nearest.violations().stream().anyMatch(violation -> violation.kind() == Violation.Kind.UNPOWERED)) {
            reasons.add(
                    Math.min(reasons.size(), MOST - 1),
                    "the search does not follow a storage's level, so a plan that lets it recharge between steps may exist; give one with --plan");
        }
        return reasons.isEmpty()
                ? List.of("on the forecast, supply does not cover the best plan found")
                : reasons.stream().limit(MOST).toList();
    }
}
