package parksim.cosim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.cosim.verdict.Causes;
import parksim.cosim.verdict.PlanCheck;
import parksim.cosim.verdict.Violation;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.instant.SupplyLimit;
import parksim.kernel.ScratchClock;
import parksim.model.energy.Energy;
import parksim.model.factory.Plan;
import parksim.model.factory.Rule;
import parksim.model.scenario.Scenario;
import parksim.production.Floor;
import parksim.production.Pauses;
import parksim.production.log.MeanDraws;
import parksim.production.log.Metering;
import parksim.production.log.ProductionLog;
import parksim.production.log.Snapshot;
import parksim.solver.EngineChoice;

/** A run at one moment, as a planner may see it: the true state, and only what is known of the future. */
public final class Situation {
    private final Scenario scenario;
    private final Floor floor;
    private final ParkState state;
    private final WindowBuilder windows;
    private final Plan given;

    /** What is expected of a plan if supply never falls short. There are no slots if there are no buses. A slot is overdrawn if a limit that holds at every instant is passed. */
    public record Rehearsal(
            List<Slot> slots, ProductionLog log, List<Violation> violations, long makespan, int overdrawnSlots) {}

    Situation(Scenario scenario, Floor floor, ParkState state, WindowBuilder windows, @Nullable Plan given) {
        this.given = given == null ? Plan.EMPTY : given.withFixedBatchesAligned();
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
                windows,
                real.plan());
    }

    /** The scenario's own plan, which may be partial. Its fixed rows bind a new one. */
    public Plan given() {
        return given;
    }

    /** What the scenario's machines would do from its start without a plan, under a rule or first come first served. */
    public ProductionLog underRule(@Nullable Rule rule) {
        return Floor.open(scenario.underRule(rule), null, new ScratchClock(0)).close();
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
        return rehearse(rest, false);
    }

    /** The same, but in a slot that overdraws a bus, all who draw on it pause. That is exact for an outage, and else too harsh. */
    public Rehearsal rehearseWithPauses(@Nullable Plan rest) {
        return rehearse(rest, true);
    }

    private Rehearsal rehearse(@Nullable Plan rest, boolean pausing) {
        Floor copy = floor.rehearsal();
        copy.pause(Pauses.NONE);
        if (rest != null) {
            copy.replan(rest);
        }
        List<Slot> slots = new ArrayList<>();
        int overdrawn = 0;
        for (long from = copy.now();
                !scenario.park().energy().buses().isEmpty()
                        && from < scenario.timing().horizon();
                from = copy.now()) {
            long to = windows.slotEnd(from, floor.now());
            if (pausing) {
                copy.pause(overdrawing(copy, to));
            }
            Metering draws = copy.advanceAndMeter(to);
            slots.add(windows.slot(floor.now(), from, draws.to(), draws.mean()));
            overdrawn += overdrawn(slots.get(slots.size() - 1), draws).isEmpty() ? 0 : 1;
        }
        ProductionLog log = copy.close();
        PlanCheck check = new PlanCheck(scenario, log, new Causes(scenario, log, List.of()));
        return new Rehearsal(slots, log, check.violations(), check.makespan(), overdrawn);
    }

    private Pauses overdrawing(Floor expected, long to) {
        Trial trial = Trial.play(expected, Pauses.NONE, to, List.of());
        MeanDraws mean = trial.draws().mean();
        List<Integer> buses = overdrawn(windows.slot(floor.now(), expected.now(), to, mean), trial.draws());
        List<Integer> drawing = IntStream.range(0, mean.resources())
                .filter(resource -> buses.stream().anyMatch(bus -> mean.kw(resource, bus) > 0))
                .boxed()
                .toList();
        return Pauses.NONE.with(drawing, List.of());
    }

    /** The buses whose limit at an instant is passed. */
    private List<Integer> overdrawn(Slot slot, Metering draws) {
        Energy energy = scenario.park().energy();
        double[] limitKw = slot.instant().isEmpty() ? new double[0] : SupplyLimit.kw(energy, slot);
        return IntStream.range(0, limitKw.length)
                .filter(bus -> {
                    String name = energy.buses().get(bus).name();
                    double loadsKw = energy.loads().stream()
                            .filter(load -> load.bus().equals(name) && load.critical())
                            .mapToDouble(load -> slot.mean(load.kw()))
                            .sum();
                    return slot.instant().contains(name)
                            && draws.peaks().stream()
                                    .anyMatch(peak -> peak.kw()[bus] > Math.max(0, limitKw[bus] - loadsKw) + 1e-6);
                })
                .boxed()
                .toList();
    }
}
