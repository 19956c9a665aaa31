package parksim.cosim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import parksim.dispatch.Dispatcher;
import parksim.dispatch.ParkState;
import parksim.kernel.DsolClock;
import parksim.model.Energy;
import parksim.model.Fault;
import parksim.model.Scenario;
import parksim.model.Timing;
import parksim.production.Floor;
import parksim.production.ProductionLog;

/** Plays a scenario from start to end. */
public final class CoSimulation {
    private final Scenario scenario;
    private final RunOptions options;
    private final Floor floor;
    private final DeviceFaults deviceFaults;
    private final Bookkeeper bookkeeper;
    private final List<Interval> intervals = new ArrayList<>();

    private CoSimulation(Scenario scenario, RunOptions options) {
        this.scenario = scenario;
        this.options = options;
        floor = Floor.open(scenario, options.chance(), new DsolClock());
        deviceFaults = new DeviceFaults(scenario, options.chance());
        bookkeeper = new Bookkeeper(scenario.park());
    }

    /** Meets weather and faults as they come. */
    public static RunResult run(Scenario scenario, RunOptions options) {
        return new CoSimulation(scenario, options).play();
    }

    /** One optimisation over the whole horizon, knowing everything. It is repeated only where production must pause. */
    public static RunResult dispatch(Scenario scenario, RunOptions options) {
        return run(scenario.foreseen(), options);
    }

    private RunResult play() {
        Energy energy = scenario.park().energy();
        if (!energy.buses().isEmpty()) {
            try (Dispatcher dispatcher = new Dispatcher(energy, options.engine())) {
                playSlots(dispatcher, new ParkState(energy));
            }
        }
        ProductionLog log = floor.close();
        List<Fault> faults = Stream.of(scenario.faults(), deviceFaults.breakdowns(), log.breakdowns())
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Fault::from))
                .toList();
        Causes causes = new Causes(scenario.park(), log, faults);
        PlanCheck check = new PlanCheck(scenario, log, causes);
        List<Violation> violations = new ArrayList<>(check.violations());
        violations.addAll(SupplyCheck.violations(scenario.park().energy(), intervals, causes));
        violations.sort(Comparator.comparingLong(Violation::at).thenComparing(Violation::kind));
        return new RunResult(
                scenario,
                faults,
                List.copyOf(intervals),
                log,
                bookkeeper.close(log.departures()),
                check.makespan(),
                List.copyOf(violations));
    }

    private void playSlots(Dispatcher dispatcher, ParkState state) {
        Timing timing = scenario.timing();
        Sunshine sunshine = new Sunshine(scenario);
        Outlook outlook = new Outlook(scenario, deviceFaults, sunshine);
        Coupling coupling = new Coupling(floor, outlook, dispatcher, state, timing.horizon(), options.onAnswer());
        for (long now = 0; now < timing.horizon(); now = floor.now()) {
            long to = Math.min(timing.stepEnd(now), deviceFaults.nextChange(now));
            Coupling.Decision decision = coupling.decide(to, sunshine.learns() || deviceFaults.surprisesAt(now));
            floor.pause(decision.paused());
            Interval interval = new Interval(decision.setpoints(), floor.advanceAndMeter(to));
            intervals.add(interval);
            state.commit(decision.setpoints(), bookkeeper.book(interval));
            deviceFaults.wear(decision.setpoints(), timing.horizon());
        }
    }
}
