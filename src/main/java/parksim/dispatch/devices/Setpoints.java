package parksim.dispatch.devices;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import parksim.model.Pairs;
import parksim.model.energy.Load;

/** How the park runs in one slot. Each list follows the order of the model's section. */
public record Setpoints(
        Slot slot,
        List<Trade> markets,
        List<Output> converters,
        List<Charge> storages,
        List<Harvest> renewables,
        List<Sent> links,
        List<Served> loads,
        List<Plugged> fleets,
        List<Balance> buses) {

    /** A market's purchase and sale. */
    public record Trade(double buyKw, double sellKw) {}

    /** A converter's rated output. It has tripped if it had to break its down-ramp or minimum up time. */
    public record Output(double kw, boolean on, boolean tripped) {}

    /** A storage's powers, and its level at the slot's end. */
    public record Charge(double chargeKw, double dischargeKw, double levelKwh) {}

    /** What a renewable could give, after faults, and what was taken. */
    public record Harvest(double availableKw, double usedKw) {}

    /** What a link is given at either end. */
    public record Sent(double forwardKw, double backwardKw) {}

    /** A load's demand, the part that went unserved, and the power of each of its levers. */
    public record Served(double demandKw, double shedKw, List<Double> leverKw) {
        /** What it takes from its own bus and from those of its substitutes. */
        public Map<String, Double> draws(Load load) {
            if (leverKw.isEmpty()) {
                return Map.of(load.bus(), demandKw - shedKw);
            }
            Map<String, Double> kw = new LinkedHashMap<>(Map.of(load.bus(), demandKw - shedKw));
            Pairs.each(load.levers(), leverKw, (lever, moved) -> {
                kw.merge(load.bus(), lever.sign() * moved, Double::sum);
                kw.merge(lever.bus(), lever.ratio() * moved, Double::sum);
            });
            return kw;
        }
    }

    /** A fleet's powers, its level at the slot's end, and what it lacks if it leaves in this slot. */
    public record Plugged(double chargeKw, double feedKw, double levelKwh, double missingKwh) {}

    /** A bus's vented surplus, production that it cannot carry, and the cost of one more kWh drawn. */
    public record Balance(double ventKw, double shortKw, double marginalPrice) {}

    public boolean carriesProduction() {
        return buses.stream().allMatch(bus -> bus.shortKw() == 0);
    }
}
