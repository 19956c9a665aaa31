package parksim.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import parksim.audit.Audit;
import parksim.cosim.CoSimulation;
import parksim.cosim.Replay;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.cosim.Situation;
import parksim.model.factory.Plan;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.search.SearchContext;

/** Makes runs as a scenario asks: with a plan that is searched for first, and with replanning after faults. */
public final class Runner {
    private Runner() {}

    /** The scenario with its plan in place, which is searched for on the forecast if the scenario says so. */
    public static Scenario planned(Scenario scenario, Search search, SearchContext context) {
        return search.atStart()
                ? scenario.withPlan(new Scheduler(Situation.atStart(scenario), search, context)
                        .propose()
                        .plan())
                : scenario;
    }

    /** An audited run, with replanning if the scenario asks for it. */
    public static RunResult run(Scenario scenario, Search search, RunOptions options, SearchContext context) {
        return run(scenario, search, options, context, new ArrayList<>());
    }

    /** The same, and with replanning, also the run to compare it with. */
    public static Replay replay(Scenario scenario, Search search, RunOptions options, SearchContext context) {
        List<Long> times = new ArrayList<>();
        RunResult run = run(scenario, search, options, context, times);
        return new Replay(
                run,
                List.copyOf(times),
                search.onFault() ? Audit.passed(CoSimulation.run(scenario, options.watching(answer -> {}))) : null);
    }

    private static RunResult run(
            Scenario scenario, Search search, RunOptions options, SearchContext context, List<Long> times) {
        // A time limit would make the run unrepeatable.
        Search.Size size = search.size();
        Search counted = search.withSize(new Search.Size(size.population(), size.generations(), size.evaluations(), 0));
        RunOptions.Replanner replanner = situation -> {
            Optional<Plan> plan = new Scheduler(situation, counted, context).improveOnSlipping();
            plan.ifPresent(found -> times.add(situation.snapshot().now()));
            return plan;
        };
        return Audit.passed(CoSimulation.run(scenario, options.replanning(search.onFault() ? replanner : null)));
    }
}
