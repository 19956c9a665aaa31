package parksim.dispatch.instant;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.model.Decimals;
import parksim.model.LocalClock;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.energy.Energy;
import parksim.model.energy.Load;
import parksim.solver.Solver;

/** A load is dispatched at its mean over the step. This finds where its own finer values could not have been supplied. */
public final class LoadPeaks {
    private final Energy energy;
    private final LocalClock clock;
    private final Solver solver;
    private final Map<String, Integer> buses;

    public LoadPeaks(Energy energy, LocalClock clock, Solver solver) {
        this.energy = energy;
        this.clock = clock;
        this.solver = solver;
        buses = Named.indices(energy.buses());
    }

    public Optional<String> warning(Setpoints set) {
        Slot slot = set.slot();
        List<Load> varying = energy.loads().stream()
                .filter(load -> load.critical() && !load.kw().isSteady(slot.from(), slot.to()))
                .toList();
        if (varying.isEmpty()) {
            return Optional.empty();
        }
        long[] times = LongStream.concat(
                        LongStream.of(slot.from(), slot.to()),
                        varying.stream().flatMapToLong(load -> load.kw().marksWithin(slot.from(), slot.to())))
                .sorted()
                .distinct()
                .toArray();
        Headroom headroom = new Headroom(energy, set, true);
        return IntStream.range(0, times.length - 1)
                .filter(i -> !headroom.covers(drawKw(slot, varying, times[i]), solver))
                .mapToObj(i -> "at " + clock.of(times[i])
                        + " the loads need more than could be supplied, but each step's mean was dispatched; "
                        + ShorterStep.advice(Decimals.brief((times[i + 1] - times[i]) / (double) Ticks.MINUTE) + "min"))
                .findFirst();
    }

    /** Production's draw, plus what the loads are above their means at a time. */
    private double[] drawKw(Slot slot, List<Load> varying, long time) {
        double[] kw = slot.drawKw().clone();
        varying.forEach(
                load -> kw[buses.getOrDefault(load.bus(), -1)] += load.kw().at(time) - slot.mean(load.kw()));
        return kw;
    }
}
