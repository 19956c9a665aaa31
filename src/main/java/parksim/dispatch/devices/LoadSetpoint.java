package parksim.dispatch.devices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.energy.CostPart;
import parksim.model.energy.Load;

/** A load's demand, the part that went unserved, and the power of each of its levers. */
public record LoadSetpoint(Load device, double demandKw, double shedKw, List<Double> leverKw) implements Setpoint {
    /** What it has moved into the present day so far, less what it has moved out. */
    public record State(double shiftedKwh) implements ParkState.Carried {
        @Override
        public boolean isLike(ParkState.Carried other) {
            return other instanceof State that && ParkState.isNear(shiftedKwh, that.shiftedKwh);
        }
    }

    public static State state(Load load, ParkState state) {
        return state.of(load, State.class).orElse(new State(0));
    }

    /** It depends on the lever's power. A substitute has none. */
    public static Optional<Margin> margin(Load load, Load.Lever lever, Slot slot) {
        return lever.way() == Load.Way.SUBSTITUTE
                ? Optional.empty()
                : Optional.of(new Margin(
                        load.bus(),
                        lever.sign() < 0,
                        Double.POSITIVE_INFINITY,
                        lever.share() * slot.mean(load.kw()),
                        -1));
    }

    @Override
    public void margins(Slot slot, ObjDoubleConsumer<Margin> each) {
        Pairs.each(device.levers(), leverKw, (lever, kw) -> margin(device, lever, slot)
                .ifPresent(margin -> each.accept(margin, kw)));
    }

    /** On its own bus and on those of its substitutes. */
    @Override
    public List<Flow> flows() {
        if (leverKw.isEmpty()) {
            return List.of(new Flow(device.name(), device.bus(), -(demandKw - shedKw)));
        }
        Map<String, Double> kw = new LinkedHashMap<>(Map.of(device.bus(), demandKw - shedKw));
        Pairs.each(device.levers(), leverKw, (lever, moved) -> {
            kw.merge(device.bus(), lever.sign() * moved, Double::sum);
            kw.merge(lever.bus(), lever.ratio() * moved, Double::sum);
        });
        return kw.entrySet().stream()
                .map(draw -> new Flow(device.name(), draw.getKey(), -draw.getValue()))
                .toList();
    }

    @Override
    public void book(Ledger ledger, Slot slot, ParkState before) {
        ledger.unserved(shedKw * slot.hours());
        flows().forEach(flow -> ledger.drawn(flow.bus(), -flow.kw(), slot));
        Pairs.each(
                device.levers(),
                leverKw,
                (lever, kw) -> ledger.pay(device, CostPart.COMPENSATION, lever.costPerKwh() * kw * slot.hours()));
    }

    @Override
    public void carry(Slot slot, ParkState state) {
        double shiftedKw = IntStream.range(0, leverKw.size())
                .filter(i -> device.levers().get(i).shifts())
                .mapToDouble(i -> device.levers().get(i).sign() * leverKw.get(i))
                .sum();
        boolean newDay = slot.to() / Ticks.DAY * Ticks.DAY > slot.from();
        state.put(device, new State(newDay ? 0 : state(device, state).shiftedKwh + shiftedKw * slot.hours()));
    }
}
