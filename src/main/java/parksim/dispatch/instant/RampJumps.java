package parksim.dispatch.instant;

import java.util.Optional;
import parksim.dispatch.devices.ConverterSetpoint;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.StorageSetpoint;
import parksim.model.Decimals;
import parksim.model.LocalClock;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Storage;
import parksim.solver.Solver;

/**
 * A ramp limits the change from one slot's mean to the next, so a slot has the whole rise from its first instant. This finds
 * where a fault was met that way, with no firm supply to bridge the rise.
 */
public final class RampJumps {
    private final Energy energy;
    private final LocalClock clock;
    private final Solver solver;

    /** The part of a device's rise that its ramp limits. */
    private record Rise(double kw, double kwPerH) {
        double minutes() {
            return 60 * kw / kwPerH;
        }
    }

    public RampJumps(Energy energy, LocalClock clock, Solver solver) {
        this.energy = energy;
        this.clock = clock;
        this.solver = solver;
    }

    public Optional<String> warning(Setpoints before, Setpoints set) {
        if (!set.slot().hasFault(energy)
                || set.slot().shares().equals(before.slot().shares())) {
            return Optional.empty();
        }
        for (Source source : Source.all(energy, set.slot())) {
            Rise rise = rise(source, before, set);
            if (rise.minutes() > 1.001 && !new Headroom(energy, set, false).replaces(source, rise.kw, solver)) {
                return Optional.of("at " + clock.of(set.slot().from()) + " '"
                        + source.device().name() + "' meets a fault by rising " + Decimals.brief(rise.kw)
                        + " kW at once, although its ramp needs " + Decimals.brief(rise.minutes())
                        + " min for that, since ramps hold only from one step to the next; "
                        + ShorterStep.advice(set.slot()));
            }
        }
        return Optional.empty();
    }

    private static Rise rise(Source source, Setpoints before, Setpoints set) {
        String name = source.device().name();
        if (source.device() instanceof Converter unit) {
            double fromKw = Math.max(
                    before.of(name, ConverterSetpoint.class).kw(), set.slot().limit(unit, unit.minKw()));
            return new Rise(set.of(name, ConverterSetpoint.class).kw() - fromKw, unit.rampUpKwPerH());
        }
        if (source.device() instanceof Storage store) {
            return new Rise(
                    set.of(name, StorageSetpoint.class).dischargeKw()
                            - before.of(name, StorageSetpoint.class).dischargeKw(),
                    store.rampKwPerH());
        }
        return new Rise(0, Double.POSITIVE_INFINITY);
    }
}
