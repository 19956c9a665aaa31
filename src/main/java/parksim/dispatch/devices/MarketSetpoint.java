package parksim.dispatch.devices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import parksim.model.Pairs;
import parksim.model.billing.Charges;
import parksim.model.billing.PeakMeter;
import parksim.model.energy.CostPart;
import parksim.model.energy.Market;

/** A market's purchase and sale. */
public record MarketSetpoint(Market device, double buyKw, double sellKw) implements Setpoint {
    /** What the present step has bought over the limit, each demand charge's meter, and what the blocks' period has bought. */
    public record State(double overLimitKwh, List<PeakMeter> meters, double blockKwh) implements ParkState.Carried {
        @Override
        public boolean isLike(ParkState.Carried other) {
            return other instanceof State that
                    && ParkState.isNear(overLimitKwh, that.overLimitKwh)
                    && ParkState.isNear(blockKwh, that.blockKwh)
                    && meters.equals(that.meters);
        }

        public static State atStart(Market market) {
            return new State(
                    0,
                    market.charges().demand().stream().map(PeakMeter::atStart).toList(),
                    0);
        }

        public State after(Market market, List<Setpoints> course) {
            State state = this;
            for (Setpoints set : course) {
                state = set.of(market.name(), MarketSetpoint.class).after(set.slot(), state);
            }
            return state;
        }
    }

    public static State state(Market market, ParkState state) {
        return state.of(market, State.class).orElseGet(() -> State.atStart(market));
    }

    @Override
    public List<Flow> flows() {
        return List.of(new Flow(device.name(), device.bus(), buyKw - sellKw));
    }

    @Override
    public void book(Ledger ledger, Slot slot, ParkState before) {
        double earned = device.sellPrice() == null ? 0 : sellKw * slot.mean(device.sellPrice());
        ledger.pay(device, CostPart.ENERGY, (buyKw * slot.mean(device.buyPrice()) - earned) * slot.hours());
        Charges charges = device.charges();
        State last = state(device, before);
        ledger.pay(device, CostPart.ENERGY, charges.blocksBetween(slot.from(), slot.to(), buyKw, last.blockKwh));
        ledger.pay(device, CostPart.FIXED, charges.fixedBetween(slot.from(), slot.to()));
        Pairs.each(charges.demand(), last.meters, (charge, meter) -> {
            PeakMeter next = meter.after(charge, slot.from(), slot.to(), buyKw);
            // The first slot also books what is due without any purchase.
            if (slot.from() == 0 || !Arrays.equals(next.peaksKw(), meter.peaksKw())) {
                ledger.pay(
                        device,
                        CostPart.DEMAND,
                        charge.total(next.peaksKw()) - (slot.from() == 0 ? 0 : charge.total(meter.peaksKw())));
            }
        });
        ledger.applyRates(device, device.rates(), buyKw, slot);
    }

    @Override
    public void carry(Slot slot, ParkState state) {
        state.put(device, after(slot, state(device, state)));
    }

    public State after(Slot slot, State last) {
        List<PeakMeter> meters = new ArrayList<>();
        Pairs.each(
                device.charges().demand(),
                last.meters,
                (charge, meter) -> meters.add(meter.after(charge, slot.from(), slot.to(), buyKw)));
        return new State(
                slot.to() < slot.step().to()
                        ? last.overLimitKwh + (buyKw - slot.limit(device, device.maxBuyKw())) * slot.hours()
                        : 0,
                meters,
                device.charges().blockKwhAfter(slot.from(), slot.to(), buyKw, last.blockKwh));
    }
}
