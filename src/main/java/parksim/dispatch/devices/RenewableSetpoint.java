package parksim.dispatch.devices;

import java.util.List;
import parksim.model.energy.Renewable;

/** What a renewable could give, after faults, and what was taken. */
public record RenewableSetpoint(Renewable device, double availableKw, double usedKw) implements Setpoint {
    @Override
    public List<Flow> flows() {
        return List.of(new Flow(device.name(), device.bus(), usedKw));
    }

    @Override
    public void book(Ledger ledger, Slot slot, ParkState before) {
        ledger.applyRates(device, device.rates(), usedKw, slot);
        ledger.renewable(device.bus(), device.isRecovered() ? 0 : usedKw * slot.hours());
    }
}
