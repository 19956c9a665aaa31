package parksim.cosim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.cosim.verdict.Causes;
import parksim.cosim.verdict.PlanCheck;
import parksim.cosim.verdict.Violation;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.devices.Slot;
import parksim.kernel.ScratchClock;
import parksim.model.factory.Plan;
import parksim.model.scenario.Scenario;
import parksim.production.Floor;
import parksim.production.Pauses;
import parksim.production.log.ProductionLog;
import parksim.production.log.Snapshot;
import parksim.solver.EngineChoice;

/** A run at one moment, as a planner may see it: the true state, and only what is known of the future. */
public final class Situation {
    private final Scenario scenario;
    private final Floor floor;
    private final ParkState state;
    private final WindowBuilder windows;

    /** What is expected of a plan if supply never falls short. There are no slots if there are no buses. */
    public record Rehearsal(List<Slot> slots, ProductionLog log, List<Violation> violations, long makespan) {}

    Situation(Scenario scenario, Floor floor, ParkState state, WindowBuilder windows) {
        this.scenario = scenario;
        this.floor = floor;
        this.state = state;
        this.windows = windows;
    }

    /** Before anything has happened, when only announced faults are known. */
    public static Situation atStart(Scenario real) {
        Scenario known =
                CoSimulation.settled(real, EngineChoice.AUTO).foreseeable().withPlan(Plan.EMPTY);
        WindowBuilder windows =
                new WindowBuilder(known, new DeviceFaults(known, null), new RenewableAvailability(known));
        return new Situation(
                known,
                Floor.open(known, null, new ScratchClock(0)),
                new ParkState(known.park().energy()),
                windows);
    }

    public Scenario scenario() {
        return scenario;
    }

    public ParkState state() {
        return state;
    }

    public Snapshot snapshot() {
        return floor.snapshot();
    }

    /** Plays the rest of the horizon with the work not yet begun replaced, or, given null, as it stands. */
    public Rehearsal rehearse(@Nullable Plan rest) {
        Floor copy = floor.rehearsal();
        copy.pause(Pauses.NONE);
        if (rest != null) {
            copy.replan(rest);
        }
        List<Slot> slots = scenario.park().energy().buses().isEmpty()
                ? List.of()
                : windows.slotsAhead(floor.now(), copy, scenario.timing().horizon());
        ProductionLog log = copy.close();
        PlanCheck check = new PlanCheck(
                scenario,
                log,
                new Causes(scenario.park(), log, List.of(), scenario.timing().horizon()));
        return new Rehearsal(slots, log, check.violations(), check.makespan());
    }
}
