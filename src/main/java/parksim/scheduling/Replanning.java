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

/** Plans again after each unannounced fault of one run, if that is expected to beat letting the plan slip. */
public final class Replanning implements RunOptions.Replanner {
    private final Search search;
    private final SearchContext context;
    private final List<Long> times = new ArrayList<>();

    public Replanning(Search search, SearchContext context) {
        // A time limit would make the run unrepeatable.
        Search.Size size = search.size();
        this.search = search.withSize(new Search.Size(size.population(), size.generations(), size.evaluations(), 0));
        this.context = context;
    }

    @Override
    public Optional<Plan> replan(Situation situation) {
        Optional<Plan> plan = new Scheduler(situation, search, context).improveOnSlipping();
        plan.ifPresent(found -> times.add(situation.snapshot().now()));
        return plan;
    }

    /** The audited run with replanning, and the one without. */
    public Replay againstSlipping(Scenario scenario, RunOptions options) {
        RunResult run = Audit.passed(CoSimulation.run(scenario, options.replanning(this)));
        return new Replay(
                run, List.copyOf(times), Audit.passed(CoSimulation.run(scenario, options.watching(answer -> {}))));
    }
}
