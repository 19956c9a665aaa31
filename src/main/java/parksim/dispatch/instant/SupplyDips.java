package parksim.dispatch.instant;

import java.util.Optional;
import java.util.stream.LongStream;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.model.Decimals;
import parksim.model.LocalClock;
import parksim.model.Series;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Link;
import parksim.model.energy.Market;
import parksim.solver.Solver;

/** A limit that is a series holds at its mean over the step. This finds where a device was needed beyond its finer values. */
public final class SupplyDips {
    private final Energy energy;
    private final LocalClock clock;
    private final Solver solver;

    public SupplyDips(Energy energy, LocalClock clock, Solver solver) {
        this.energy = energy;
        this.clock = clock;
        this.solver = solver;
    }

    public Optional<String> warning(Setpoints set) {
        Slot slot = set.slot();
        if (set.devices().stream().allMatch(each -> limitOf(each.device())
                .isSteady(slot.step().from(), slot.step().to()))) {
            return Optional.empty();
        }
        Headroom headroom = new Headroom(energy, set, false);
        return Source.all(energy, slot).stream()
                .flatMap(source -> warning(source, headroom, slot).stream())
                .findFirst();
    }

    private Optional<String> warning(Source source, Headroom headroom, Slot slot) {
        Series limit = limitOf(source.device());
        double mean = limit.mean(slot.step());
        return LongStream.concat(LongStream.of(slot.from()), limit.marksWithin(slot.from(), slot.to()))
                .filter(time -> limit.at(time) < mean
                        && !headroom.replaces(
                                source, headroom.givenKw(source) - source.limitKw() * limit.at(time) / mean, solver))
                .mapToObj(
                        time -> "at " + clock.of(time) + " '" + source.device().name() + "' gives "
                                + Decimals.brief(headroom.givenKw(source))
                                + " kW, more than its limit allows just then, since each step takes the limit's mean; "
                                + ShorterStep.advice(slot))
                .findFirst();
    }

    private static Series limitOf(Object device) {
        if (device instanceof Market market) {
            return market.maxBuyKw();
        }
        if (device instanceof Link link) {
            return link.capacityKw();
        }
        return device instanceof Converter unit ? unit.available() : Series.ONE;
    }
}
