package parksim.app;

import java.util.List;
import java.util.Optional;
import parksim.cosim.RunResult;
import parksim.input.Loaded;
import parksim.model.factory.Production;
import parksim.model.scenario.Search;
import parksim.output.DispatchList;
import parksim.output.PlanTable;
import parksim.output.RobustOutput;
import parksim.output.RunOutput;
import parksim.output.ScheduleOutput;
import parksim.scheduling.ScheduleResult;
import parksim.scheduling.Scheduler;
import parksim.search.SearchContext;
import parksim.study.RobustChoice;

/**
 * Searches for a plan under the scenario's search settings, and replays it.
 *
 * @param futures over how many sampled futures the plan is chosen; 0 for none
 */
public record Schedule(boolean front, int futures) {
    public Outcome execute(Loaded loaded, Caller caller) {
        Unsupported.refuseUnplannable(loaded, loaded.scenario(), loaded.search());
        Production production = loaded.scenario().park().production();
        if (!production.workshops().isEmpty()
                && production.buffers().stream().allMatch(buffer -> buffer.target() == 0)) {
            caller.warn("no buffer has a target, so the best plan leaves the workshops idle");
        }
        Scheduler.limits(loaded.scenario()).forEach(caller::warn);
        caller.expect(RunOutput.fileNames(loaded.scenario()));
        caller.expect(List.of(ScheduleOutput.PLAN, PlanTable.WORKLIST, DispatchList.FILE, "convergence.csv"));
        SearchContext context = caller.context(true);
        RobustChoice robust =
                futures == 0 ? null : RobustChoice.find(loaded.scenario(), loaded.search(), futures, context);
        ScheduleResult found = robust != null
                ? robust.scheduled()
                : ScheduleResult.find(loaded.scenario(), loaded.search(), front, context);
        found.replay().warnings().forEach(caller::warn);
        surprise(found.replay(), loaded.search()).ifPresent(caller::warn);
        found.obstacles().stream()
                .findFirst()
                .ifPresent(reason -> caller.warn("no feasible plan was found: " + reason));
        return Outcome.of(
                robust != null ? RobustOutput.of(robust) : ScheduleOutput.of(found),
                found.obstacles().isEmpty());
    }

    /** Tells why a plan that was just found does not hold, if a fault that the search could not know may be the cause. */
    private static Optional<String> surprise(RunResult replay, Search search) {
        return replay.scenario().faults().stream()
                .filter(fault -> !fault.announced() && (search.onFault() || !replay.feasible()))
                .findFirst()
                .map(fault -> "the search does not know of the fault on " + fault.target()
                        + ", since it is not announced (known ahead), and this replay lets the plan slip"
                        + (search.onFault() ? "; 'run' plans again after it, and may give other figures" : ""));
    }
}
