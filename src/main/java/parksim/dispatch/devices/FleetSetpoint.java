package parksim.dispatch.devices;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import parksim.model.Decimals;
import parksim.model.Fault;
import parksim.model.LocalClock;
import parksim.model.energy.Fleet;

/** A fleet's powers, its level at the slot's end, and what it lacks if it leaves in this slot. */
public record FleetSetpoint(Fleet device, double chargeKw, double feedKw, double levelKwh, double missingKwh)
        implements Setpoint {
    /** The level of the vehicles that are plugged in. */
    public record State(double levelKwh) implements ParkState.Carried {
        @Override
        public boolean isLike(ParkState.Carried other) {
            return other instanceof State that && ParkState.isNear(levelKwh, that.levelKwh);
        }
    }

    public static State state(Fleet fleet, ParkState state) {
        return state.of(fleet, State.class).orElse(new State(0));
    }

    public static double pluggedHours(Fleet fleet, Slot slot) {
        return fleet.stayIn(slot.from(), slot.to())
                .map(stay -> slot.hoursWithin(stay.from(), stay.to()))
                .orElse(0.0);
    }

    /** They depend on the level. */
    public static List<Margin> margins(Fleet fleet, Slot slot) {
        double present = pluggedHours(fleet, slot) / slot.hours();
        return List.of(
                Margin.discharging(
                        fleet.bus(),
                        Fault.derate(slot.limit(fleet, fleet.feeding()), present),
                        fleet.charge().minKwh(),
                        fleet.feeding(),
                        slot),
                Margin.charging(
                        fleet.bus(),
                        Fault.derate(slot.limit(fleet, fleet.charging()), present),
                        fleet.charge().capacityKwh(),
                        fleet.charging(),
                        slot));
    }

    @Override
    public void margins(Slot slot, ObjDoubleConsumer<Margin> each) {
        margins(device, slot).forEach(margin -> each.accept(margin, levelKwh));
    }

    @Override
    public List<Flow> flows() {
        return List.of(new Flow(device.name(), device.bus(), feedKw - chargeKw));
    }

    @Override
    public void book(Ledger ledger, Slot slot, ParkState before) {
        ledger.unserved(missingKwh);
    }

    @Override
    public void carry(Slot slot, ParkState state) {
        state.put(device, new State(levelKwh));
    }

    @Override
    public Optional<Stored> stored() {
        double initialKwh =
                device.stayIn(0, 1).map(stay -> device.steadyKwh(stay, 0)).orElse(0.0);
        return Optional.of(new Stored(device.bus(), chargeKw, feedKw, levelKwh, initialKwh));
    }

    @Override
    public Optional<Shortfall> shortfall(Slot slot, LocalClock clock) {
        return device.stayIn(slot.from(), slot.to())
                .filter(stay -> missingKwh > 0)
                .map(stay -> new Shortfall(
                        false,
                        "left at " + clock.of(stay.to()) + " with " + Decimals.brief(missingKwh) + " kWh too little",
                        stay.from(),
                        stay.to()));
    }
}
