package parksim.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.cosim.books.Bookkeeper;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.instant.FirmSupply;
import parksim.kernel.DsolClock;
import parksim.model.Stretch;
import parksim.model.Timing;
import parksim.model.energy.Energy;
import parksim.model.scenario.Scenario;
import parksim.production.Floor;
import parksim.production.log.Metering;

/** Plays the floor without a dispatch, where {@link FirmSupply} proves that a dispatch would pause nothing and shed nothing. */
public final class ProductionAlone {
    private final Scenario scenario;
    private final Energy energy;
    private final Timing timing;
    private final FirmSupply supply;
    private final Floor floor;
    private final DeviceFaults faults;

    /** With storages, work can be paused to save energy for draws that are only expected. So the proof takes all that could be drawn. */
    private final double[] possibleKw;
    /** The parts of this step so far, where it is taken in parts or a device is under a fault. */
    private final List<Part> parts = new ArrayList<>();

    private int surprisesBeforeStep;
    /** Made only when needed, since working out the sun takes longer than the floor. */
    private @Nullable WindowBuilder windows;

    private record Part(Metering draws, Slot slot) {}

    private ProductionAlone(Scenario scenario, @Nullable Chance chance, FirmSupply supply) {
        this.scenario = scenario;
        this.supply = supply;
        energy = scenario.park().energy();
        timing = scenario.timing();
        floor = Floor.open(scenario, chance, new DsolClock());
        faults = new DeviceFaults(scenario, chance);

        possibleKw = energy.storages().isEmpty()
                ? new double[energy.buses().size()]
                : energy.buses().stream()
                        .mapToDouble(bus -> scenario.park().production().highestKw(bus.name()))
                        .toArray();
    }

    /** A result with the floor and the verdict of a full run, but no intervals and no costs. Empty if there is no proof. */
    public static Optional<RunResult> run(Scenario scenario, @Nullable Chance chance, FirmSupply supply) {
        return FirmSupply.obstacle(scenario.park().energy()).isPresent()
                ? Optional.empty()
                : new ProductionAlone(CoSimulation.drawn(scenario, chance), chance, supply).play();
    }

    private Optional<RunResult> play() {
        while (!energy.buses().isEmpty() && floor.now() < timing.horizon()) {
            if (!isSupplied(floor.advanceAndMeter(stretchEnd()))) {
                return Optional.empty();
            }
            faults.age(floor.now(), timing.horizon());
        }
        return Optional.of(RunResult.judged(
                scenario, floor.close(), faults, List.of(), new Bookkeeper(scenario.park()), List.of()));
    }

    /** While all devices are sound, whole steps go together. One in which a device's state changes is taken in its parts. */
    private long stretchEnd() {
        Stretch step = timing.stepAt(floor.now());
        long change = Math.min(timing.horizon(), faults.nextChange(floor.now()));
        if (floor.now() > step.from() || change < step.to() || hasFault(floor.now())) {
            return Math.min(change, step.to());
        }
        return change == timing.horizon() ? change : timing.stepAt(change).from();
    }

    private boolean hasFault(long now) {
        return !faults.knownShares(now, now).keySet().stream().allMatch(energy::isBackup);
    }

    private boolean isSupplied(Metering draws) {
        Stretch horizon = new Stretch(0, timing.horizon());
        // Windows may believe in faults that do not come, such as one that has no end in sight.
        for (long time = draws.from(); time < timing.horizon(); time = faults.nextKnownChange(time, draws.from())) {
            if (!supply.covers(energy, horizon, faults.knownShares(time, draws.from()), mostKw(draws), Set.of())) {
                return false;
            }
        }
        return keepsMeans(draws);
    }

    private double[] mostKw(Metering draws) {
        double[] kw = possibleKw.clone();
        draws.peaks().forEach(peak -> Arrays.setAll(kw, bus -> Math.max(kw[bus], peak.kw()[bus])));
        return kw;
    }

    /**
     * Where a limit holds on the step's mean, a part of the step may pass it if production is expected to draw less later. If
     * something unforeseen follows, that market may have nothing left.
     */
    private boolean keepsMeans(Metering draws) {
        Stretch step = timing.stepAt(draws.from());
        boolean surprised = floor.surprises() != surprisesBeforeStep;
        boolean split = draws.from() > step.from() || draws.to() < step.to();
        if (split || (surprised && !draws.steady() && hasFault(draws.from()))) {
            windows = windows == null
                    ? new WindowBuilder(scenario, faults, new RenewableAvailability(scenario))
                    : windows;
            parts.add(new Part(draws, windows.slot(draws.from(), draws.from(), draws.to(), draws.mean())));
        }
        if (draws.to() < step.to()) {
            return true;
        }
        boolean kept = (!surprised && isLevel())
                || parts.stream()
                        .allMatch(
                                part -> supply.covers(energy, step, part.slot.shares(), mostKw(part.draws), onMeans()));
        parts.clear();
        surprisesBeforeStep = floor.surprises();
        return kept;
    }

    private boolean isLevel() {
        return parts.stream()
                .allMatch(part -> part.draws.steady()
                        && IntStream.range(0, possibleKw.length)
                                .allMatch(bus -> Math.abs(part.slot.drawKw()[bus]
                                                - parts.get(0).slot.drawKw()[bus])
                                        <= 1e-10 * part.slot.drawKw()[bus]));
    }

    /** The buses from which production drew while only the step's mean was limited. */
    private Set<String> onMeans() {
        return IntStream.range(0, possibleKw.length)
                .filter(bus -> parts.stream()
                        .anyMatch(part -> part.slot.drawKw()[bus] > 0
                                && !part.slot
                                        .instant()
                                        .contains(energy.buses().get(bus).name())))
                .mapToObj(bus -> energy.buses().get(bus).name())
                .collect(Collectors.toSet());
    }
}
