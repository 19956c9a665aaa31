package parksim.dispatch.devices;

import java.util.List;
import parksim.model.energy.CostPart;
import parksim.model.energy.Market;

/** A market's purchase and sale. */
public record MarketSetpoint(Market device, double buyKw, double sellKw) implements Setpoint {
    /** The highest purchase so far. */
    public record State(double peakKw) {}

    public static State state(Market market, ParkState state) {
        return state.of(market, State.class).orElse(new State(0));
    }

    @Override
    public List<Flow> flows() {
        return List.of(new Flow(device.name(), device.bus(), buyKw - sellKw));
    }

    @Override
    public void book(Ledger ledger, Slot slot, ParkState before) {
        double earned = device.sellPrice() == null ? 0 : sellKw * slot.mean(device.sellPrice());
        ledger.pay(device, CostPart.ENERGY, (buyKw * slot.mean(device.buyPrice()) - earned) * slot.hours());
        ledger.pay(
                device,
                CostPart.DEMAND,
                Math.max(0, buyKw - state(device, before).peakKw) * device.demandChargePerKw());
        ledger.applyRates(device, device.rates(), buyKw, slot);
    }

    @Override
    public void carry(Slot slot, ParkState state) {
        state.put(device, new State(Math.max(state(device, state).peakKw, buyKw)));
    }
}
