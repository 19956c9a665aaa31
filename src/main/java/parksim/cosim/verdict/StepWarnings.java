package parksim.cosim.verdict;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.dispatch.devices.ConverterSetpoint;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.devices.StorageSetpoint;
import parksim.dispatch.instant.LoadPeaks;
import parksim.dispatch.instant.RampJumps;
import parksim.dispatch.instant.ShorterStep;
import parksim.dispatch.instant.SupplyDips;
import parksim.model.LocalClock;
import parksim.model.Ticks;
import parksim.model.energy.Energy;
import parksim.model.scenario.Scenario;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;
import parksim.solver.EngineChoice;
import parksim.solver.Solver;

/** Says where a run's answer rests on the means over its steps: the first time of each kind. */
public final class StepWarnings {
    private final Energy energy;
    private final LocalClock clock;
    private final List<Setpoints> course;

    private StepWarnings(Scenario scenario, List<Setpoints> course) {
        energy = scenario.park().energy();
        clock = new LocalClock(scenario.timing());
        this.course = course;
    }

    public static List<String> of(Scenario scenario, List<Setpoints> course, ProductionLog log, EngineChoice engine) {
        try (Solver solver = Solver.open(engine)) {
            return new StepWarnings(scenario, course).all(log, solver);
        }
    }

    private List<String> all(ProductionLog log, Solver solver) {
        LoadPeaks peaks = new LoadPeaks(energy, clock, solver);
        SupplyDips dips = new SupplyDips(energy, clock, solver);
        RampJumps jumps = new RampJumps(energy, clock, solver);
        return Stream.of(
                        first(0, i -> peaks.warning(course.get(i))),
                        first(0, i -> dips.warning(course.get(i))),
                        first(1, i -> jumps.warning(course.get(i - 1), course.get(i))),
                        first(0, i -> pauseBeforeMinLoad(i, log)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> first(int from, IntFunction<Optional<String>> warning) {
        return IntStream.range(from, course.size())
                .mapToObj(warning)
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The mean of a later slot can lie under a unit's minimum load, so that a store is spared for it without need. */
    private Optional<String> pauseBeforeMinLoad(int index, ProductionLog log) {
        Setpoints set = course.get(index);
        Slot slot = set.slot();
        long step = slot.step().to() - slot.step().from();
        if (!slot.hasFault(energy) || step <= Ticks.MINUTE || !holdsEnergy(set)) {
            return Optional.empty();
        }
        return course.subList(index + 1, course.size()).stream()
                .takeWhile(later ->
                        later.slot().from() <= slot.step().to() && later.slot().hasFault(energy))
                .flatMap(StepWarnings::offWithMinLoad)
                .findFirst()
                .filter(unit -> workPausesAt(slot.from(), log))
                .map(unit -> "at " + clock.of(slot.from())
                        + " work pauses although energy is stored, perhaps only because a later step's mean is under the minimum load of '"
                        + unit.device().name() + "'; " + ShorterStep.advice(slot));
    }

    private static Stream<ConverterSetpoint> offWithMinLoad(Setpoints set) {
        Slot slot = set.slot();
        return set.all(ConverterSetpoint.class).stream()
                .filter(unit ->
                        !unit.on() && slot.limit(unit.device(), unit.device().minKw()) > 0);
    }

    private static boolean holdsEnergy(Setpoints set) {
        return set.all(StorageSetpoint.class).stream()
                .anyMatch(store -> store.levelKwh() > store.device().minKwh() + 1e-3);
    }

    private static boolean workPausesAt(long time, ProductionLog log) {
        return log.stops().stream().anyMatch(stop -> stop.powerCut() && stop.time() == time)
                || log.spans().stream()
                        .anyMatch(span -> span.from() == time
                                && span.activity() == Activity.UNPOWERED
                                && span.wish().isActive());
    }
}
