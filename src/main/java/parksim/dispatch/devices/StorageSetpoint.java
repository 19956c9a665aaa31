package parksim.dispatch.devices;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import parksim.model.Ticks;
import parksim.model.energy.CostPart;
import parksim.model.energy.Storage;

/**
 * A storage's powers, and its level at the slot's end.
 *
 * @param mayCutOut whether its powers were let fall faster than its ramp, for a fault on it or a shortage
 */
public record StorageSetpoint(Storage device, double chargeKw, double dischargeKw, double levelKwh, boolean mayCutOut)
        implements Setpoint {
    /** The level, the hours of charging and of discharging in the present day, and the last powers, at first NaN. */
    public record State(double levelKwh, double chargingH, double dischargingH, double chargeKw, double dischargeKw)
            implements ParkState.Carried {
        @Override
        public boolean isLike(ParkState.Carried other) {
            return other instanceof State that
                    && ParkState.isNear(levelKwh, that.levelKwh)
                    && ParkState.isNear(chargingH, that.chargingH)
                    && ParkState.isNear(dischargingH, that.dischargingH)
                    && ParkState.isNear(chargeKw, that.chargeKw)
                    && ParkState.isNear(dischargeKw, that.dischargeKw);
        }
    }

    public static State state(Storage store, ParkState state) {
        return state.of(store, State.class).orElse(new State(store.initialKwh(), 0, 0, Double.NaN, Double.NaN));
    }

    /** They depend on the level. */
    public static List<Margin> margins(Storage store, Slot slot) {
        return List.of(
                Margin.discharging(
                        store.bus(), slot.limit(store, store.discharge()), store.minKwh(), store.discharge(), slot),
                Margin.charging(
                        store.bus(), slot.limit(store, store.charge()), store.capacityKwh(), store.charge(), slot));
    }

    @Override
    public void margins(Slot slot, ObjDoubleConsumer<Margin> each) {
        margins(device, slot).forEach(margin -> each.accept(margin, levelKwh));
    }

    @Override
    public List<Flow> flows() {
        return List.of(new Flow(device.name(), device.bus(), dischargeKw - chargeKw));
    }

    @Override
    public void book(Ledger ledger, Slot slot, ParkState before) {
        ledger.applyRates(device, device.rates(), chargeKw + dischargeKw, slot);
        ledger.pay(device, CostPart.ENERGY, device.valuePerKwh() * (state(device, before).levelKwh - levelKwh));
        ledger.pay(device, CostPart.OM, device.wearPerKwh() * chargeKw * slot.hours());
    }

    @Override
    public void carry(Slot slot, ParkState state) {
        long day = slot.to() / Ticks.DAY * Ticks.DAY;
        State last = day > slot.from() ? new State(0, 0, 0, 0, 0) : state(device, state);
        double hours = slot.hoursWithin(day, slot.to());
        state.put(
                device,
                new State(
                        levelKwh,
                        last.chargingH + (chargeKw > 0 ? hours : 0),
                        last.dischargingH + (dischargeKw > 0 ? hours : 0),
                        chargeKw,
                        dischargeKw));
    }

    @Override
    public Optional<Stored> stored() {
        return Optional.of(new Stored(device.bus(), chargeKw, dischargeKw, levelKwh, device.initialKwh()));
    }
}
