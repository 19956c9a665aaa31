package parksim.dispatch.devices;

import java.util.List;
import parksim.model.energy.CostPart;
import parksim.model.energy.Market;

/** A market's purchase and sale. */
public record MarketSetpoint(Market device, double buyKw, double sellKw) implements Setpoint {
    /** The highest purchase of a whole step so far; and what the present step has bought, and how much of that over the limit. */
    public record State(double peakKw, double stepKwh, double overLimitKwh) {}

    public static State state(Market market, ParkState state) {
        return state.of(market, State.class).orElse(new State(0, 0, 0));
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
                (after(slot, before).peakKw - state(device, before).peakKw) * device.demandChargePerKw());
        ledger.applyRates(device, device.rates(), buyKw, slot);
    }

    @Override
    public void carry(Slot slot, ParkState state) {
        state.put(device, after(slot, state));
    }

    private State after(Slot slot, ParkState state) {
        State last = state(device, state);
        double kwh = last.stepKwh + buyKw * slot.hours();
        if (slot.to() < slot.step().to()) {
            return new State(
                    last.peakKw,
                    kwh,
                    last.overLimitKwh + (buyKw - slot.limit(device, device.maxBuyKw())) * slot.hours());
        }
        return new State(
                Math.max(
                        last.peakKw,
                        slot.isWholeStep() ? buyKw : kwh / slot.step().hours()),
                0,
                0);
    }
}
