package parksim.cosim;

import java.util.List;
import parksim.model.Fault;
import parksim.model.Park;
import parksim.model.Scenario;
import parksim.production.ProductionLog;

/**
 * All that a run leaves behind.
 *
 * @param faults those of the scenario, and the random ones that struck
 * @param makespan {@link Ticks#NEVER} if work is unfinished
 */
public record RunResult(
        Scenario scenario,
        List<Fault> faults,
        List<Interval> intervals,
        ProductionLog production,
        Books books,
        long makespan,
        List<Violation> violations) {

    public boolean feasible() {
        return violations.isEmpty();
    }

    public Park park() {
        return scenario.park();
    }

    /** Whether every due date and target was met and nothing planned was left undone. */
    public boolean onTime() {
        return violations.stream()
                .map(Violation::kind)
                .noneMatch(kind -> kind == Violation.Kind.LATE
                        || kind == Violation.Kind.TARGET
                        || kind == Violation.Kind.UNFINISHED
                        || kind == Violation.Kind.DEADLOCK);
    }
}
