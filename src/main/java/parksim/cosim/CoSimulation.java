package parksim.cosim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.cosim.books.Bookkeeper;
import parksim.cosim.books.Interval;
import parksim.cosim.verdict.StepWarnings;
import parksim.cosim.verdict.SupplyCheck;
import parksim.dispatch.Dispatcher;
import parksim.dispatch.Responses;
import parksim.dispatch.devices.ParkState;
import parksim.kernel.DsolClock;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Energy;
import parksim.model.factory.Buffer;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.scenario.Scenario;
import parksim.production.Floor;
import parksim.production.log.Metering;
import parksim.production.log.ProductionLog;
import parksim.solver.EngineChoice;

/** Plays a scenario from start to end. */
public final class CoSimulation {
    /** The warning for a search that ended before its optimum was proved. */
    public static final String UNFINISHED = "an optimisation could not be finished, so a better dispatch may exist";

    private final Scenario scenario;
    private final RunOptions options;
    private final Floor floor;
    private final DeviceFaults deviceFaults;
    private final Bookkeeper bookkeeper;
    private final List<Interval> intervals = new ArrayList<>();
    private final RenewableAvailability availability;
    private final WindowBuilder windows;
    private final ParkState state;
    private final List<String> warnings = new ArrayList<>();
    private int faultsMet;

    private CoSimulation(Scenario scenario, RunOptions options) {
        this.scenario = scenario;
        this.options = options;
        floor = Floor.open(scenario, options.chance(), new DsolClock());
        deviceFaults = new DeviceFaults(scenario, options.chance());
        bookkeeper = new Bookkeeper(scenario.park());
        availability = new RenewableAvailability(scenario);
        windows = new WindowBuilder(scenario, deviceFaults, availability);
        state = bookkeeper.state();
    }

    /** Meets weather and faults as they come. */
    public static RunResult run(Scenario scenario, RunOptions options) {
        return new CoSimulation(settled(drawn(scenario, options.chance()), options.engine()), options).play();
    }

    static Scenario drawn(Scenario scenario, @Nullable Chance chance) {
        return chance == null ? scenario : scenario.drawn(chance.draws("", "weather")::uniform);
    }

    /** The scenario with the responses of loads and vehicles that steer themselves worked out. */
    public static Scenario settled(Scenario scenario, EngineChoice engine) {
        try (Responses responses = new Responses(scenario.timing(), engine)) {
            return scenario.withPark(scenario.park()
                    .withEnergy(responses.settle(
                            scenario.park().energy(),
                            scenario.foreseeable().faults().stream()
                                    .map(fault -> fault.expectedAt(0))
                                    .toList())));
        }
    }

    /** A run in which nothing has happened, which shows what figures the scenario's runs have. */
    public static RunResult blank(Scenario scenario) {
        Production production = scenario.park().production();
        ProductionLog log = new ProductionLog(
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                production.jobs().stream()
                        .map(job -> new ProductionLog.JobOutcome(job.name(), Ticks.NEVER, job.quantity(), 0, false))
                        .toList(),
                production.buffers().stream().map(Buffer::initial).toList(),
                List.of(),
                null);
        return new RunResult(
                scenario,
                List.of(),
                List.of(),
                log,
                new Bookkeeper(scenario.park()).close(List.of()),
                0,
                List.of(),
                List.of());
    }

    /** One optimisation over the whole horizon, knowing everything. It is repeated only where production must pause. */
    public static RunResult dispatch(Scenario scenario, RunOptions options) {
        return run(scenario.foreseen(), options);
    }

    private RunResult play() {
        Energy energy = scenario.park().energy();
        if (!energy.buses().isEmpty()) {
            try (Dispatcher dispatcher = new Dispatcher(options.engine(), options.effort());
                    Coupling coupling = new Coupling(scenario, floor, windows, dispatcher, state, options)) {
                playSlots(coupling);
                warnings.addAll(coupling.warnings());
                warnings.addAll(SupplyCheck.warnings(intervals));
            }
        } else if (options.replanner() != null) {
            while (floor.now() < scenario.timing().horizon()) {
                replan();
                floor.advanceTo(slotEnd());
            }
        }
        ProductionLog log = floor.close();
        warnings.addAll(StepWarnings.of(
                scenario, intervals.stream().map(Interval::setpoints).toList(), log, options.engine()));
        return RunResult.judged(scenario, log, deviceFaults, intervals, bookkeeper, warnings);
    }

    /** With replanning, a scripted fault on the floor ends a slot too, so that it is answered at once. */
    private long slotEnd() {
        long now = floor.now();
        long end = Math.min(scenario.timing().stepEnd(now), deviceFaults.nextChange(now));
        for (Fault fault : options.replanner() == null ? List.<Fault>of() : scenario.faults()) {
            end = fault.from() > now && !fault.announced() ? Math.min(end, fault.from()) : end;
            end = fault.to() > now && !fault.endKnown() ? Math.min(end, fault.to()) : end;
        }
        return end;
    }

    /** Returns whether the plan changed. */
    private boolean replan() {
        RunOptions.Replanner replanner = options.replanner();
        if (replanner == null || (floor.faultsMet() == faultsMet && !deviceFaults.surprisesAt(floor.now()))) {
            return false;
        }
        faultsMet = floor.faultsMet();
        Optional<Plan> plan = replanner.replan(new Situation(scenario, floor, state, windows, scenario.plan()));
        plan.ifPresent(floor::replan);
        return plan.isPresent();
    }

    private void letFollowersChooseAgain(long now) {
        Responses.chooseAgain(
                state,
                now,
                device -> deviceFaults.surprisesAt(device, now),
                () -> deviceFaults.knownAt(now),
                () -> new Responses(scenario.timing(), options.engine()));
    }

    private void playSlots(Coupling coupling) {
        MeteringCheck meters = new MeteringCheck(scenario.park().energy());
        Timing timing = scenario.timing();
        for (long now = 0; now < timing.horizon(); now = floor.now()) {
            letFollowersChooseAgain(now);
            boolean replanned = replan();
            Coupling.Decision decision =
                    coupling.decide(slotEnd(), replanned || deviceFaults.surprisesAt(now), availability.learns());
            floor.pause(decision.pauses());
            Metering draws = floor.advanceAndMeter(decision.setpoints().slot().to());
            Interval interval = new Interval(decision.setpoints(), draws.mean());
            meters.see(interval.slot(), draws);
            intervals.add(interval);
            bookkeeper.book(interval);
            deviceFaults.wear(decision.setpoints(), timing.horizon());
        }
        warnings.addAll(meters.warnings());
    }
}
