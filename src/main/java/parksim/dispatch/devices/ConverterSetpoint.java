package parksim.dispatch.devices;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import parksim.model.Decimals;
import parksim.model.LocalClock;
import parksim.model.Stretch;
import parksim.model.energy.Converter;
import parksim.model.energy.CostPart;

/** A converter's rated output. It has tripped if it had to break its down-ramp or minimum up time. */
public record ConverterSetpoint(Converter device, Stretch step, double kw, boolean on, boolean tripped)
        implements Setpoint {
    /** The last output, which is NaN before the start if none is given, and until when it must stay on or off. */
    public record State(double kw, boolean on, long heldUntil, double share) implements ParkState.Carried {
        @Override
        public boolean isLike(ParkState.Carried other) {
            return other instanceof State that
                    && ParkState.isNear(kw, that.kw)
                    && on == that.on
                    && heldUntil == that.heldUntil
                    && share == that.share;
        }
    }

    public static State state(Converter unit, ParkState state) {
        return state.of(unit, State.class).orElse(new State(unit.initialKw(), unit.initialKw() > 0, 0, 1));
    }

    /** They depend on the rated output. */
    public static List<Margin> margins(Converter unit, Slot slot) {
        List<Margin> margins = new ArrayList<>();
        for (String bus : unit.outputs().keySet()) {
            double ratio = unit.outputPerRatedKw(bus, slot.step());
            margins.add(new Margin(
                    bus,
                    true,
                    ratio * unit.rampUpKwPerH() * slot.hours(),
                    ratio * slot.limit(unit, unit.capacityKw()),
                    -ratio));
            margins.add(new Margin(
                    bus,
                    false,
                    ratio * unit.rampDownKwPerH() * slot.hours(),
                    -ratio * slot.limit(unit, unit.minKw()),
                    ratio));
        }
        return margins;
    }

    @Override
    public void margins(Slot slot, ObjDoubleConsumer<Margin> each) {
        margins(device, slot).forEach(margin -> each.accept(margin, kw));
    }

    @Override
    public List<Flow> flows() {
        double inputKw =
                kw * device.inputPerRatedKw(step) + (on ? device.commitment().noLoadInputKw() : 0);
        List<Flow> flows = new ArrayList<>(List.of(new Flow(device.name(), device.input(), -inputKw)));
        device.alsoTakes().forEach((bus, kwh) -> flows.add(new Flow(device.name(), bus, -kw * kwh)));
        device.outputs().keySet().forEach(bus -> flows.add(new Flow(device.name(), bus, outputKw(bus))));
        return flows;
    }

    public double outputKw(String bus) {
        return kw * device.outputPerRatedKw(bus, step);
    }

    @Override
    public void book(Ledger ledger, Slot slot, ParkState before) {
        ledger.pay(
                device,
                CostPart.STARTS,
                on && !state(device, before).on ? device.commitment().startCost() : 0);
        ledger.pay(device, CostPart.OM, on ? device.commitment().costPerRunningH() * slot.hours() : 0);
        ledger.applyRates(device, device.rates(), kw, slot);
    }

    @Override
    public void carry(Slot slot, ParkState state) {
        State last = state(device, state);
        long least = on ? device.commitment().minUp() : device.commitment().minDown();
        boolean struck = on && slot.share(device) < last.share;
        state.put(
                device,
                new State(
                        kw, on, on != last.on ? slot.from() + least : struck ? 0 : last.heldUntil, slot.share(device)));
    }

    @Override
    public Optional<Shortfall> shortfall(Slot slot, LocalClock clock) {
        return !tripped
                ? Optional.empty()
                : Optional.of(new Shortfall(
                        true,
                        "fell to " + Decimals.brief(kw) + " kW at " + clock.of(slot.from())
                                + ", against its down-ramp or minimum up time, because it had no input or nothing took its output",
                        slot.from(),
                        slot.to()));
    }
}
