package parksim.dispatch.devices;

import java.util.List;
import parksim.model.energy.CostPart;
import parksim.model.energy.Link;

/** What a link is given at either end. */
public record LinkSetpoint(Link device, double forwardKw, double backwardKw) implements Setpoint {
    @Override
    public List<Flow> flows() {
        return List.of(
                new Flow(device.name(), device.from(), backwardKw * device.efficiency() - forwardKw),
                new Flow(device.name(), device.to(), forwardKw * device.efficiency() - backwardKw));
    }

    @Override
    public void book(Ledger ledger, Slot slot, ParkState before) {
        ledger.pay(device, CostPart.FEES, device.feePerKwh() * (forwardKw + backwardKw) * slot.hours());
    }
}
