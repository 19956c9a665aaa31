package parksim.dispatch.instant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import parksim.dispatch.devices.FleetSetpoint;
import parksim.dispatch.devices.Slot;
import parksim.model.Named;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Link;
import parksim.model.energy.Renewable;
import parksim.model.energy.SharedCapacity;

/**
 * One way in which a device can feed a bus.
 *
 * @param input the bus from which it takes {@code inputPerKw} for each kW that it gives; empty if there is none
 * @param others what it then also gives to further buses, per kW; what it takes from them is negative
 * @param stored whether it spends stored energy
 */
record Source(
        Named device,
        String bus,
        double limitKw,
        String input,
        double inputPerKw,
        Map<String, Double> others,
        boolean stored) {
    /** Stands for a store's unlimited power, and is finite so that the loss of other sources shows beside it. */
    private static final double PLENTY_KW = 1e10;

    static List<Source> all(Energy energy, Slot slot) {
        List<Source> all = new ArrayList<>();
        energy.markets()
                .forEach(market -> all.add(plain(market, market.bus(), slot.limit(market, market.maxBuyKw()), false)));
        for (int i = 0; i < energy.renewables().size(); i++) {
            Renewable source = energy.renewables().get(i);
            all.add(plain(source, source.bus(), slot.limit(source, slot.availableKw()[i]), false));
        }
        for (Link link : energy.links()) {
            double kw = slot.limit(link, link.capacityKw()) * link.efficiency();
            all.add(new Source(link, link.to(), kw, link.from(), 1 / link.efficiency(), Map.of(), false));
            if (link.bothWays()) {
                all.add(new Source(link, link.from(), kw, link.to(), 1 / link.efficiency(), Map.of(), false));
            }
        }
        energy.converters().forEach(unit -> all.add(of(unit, energy, slot)));
        energy.storages()
                .forEach(store -> all.add(
                        plain(store, store.bus(), Math.min(PLENTY_KW, slot.limit(store, store.discharge())), true)));
        energy.fleets()
                .forEach(fleet -> all.add(plain(
                        fleet,
                        fleet.bus(),
                        Math.min(
                                PLENTY_KW,
                                FleetSetpoint.margins(fleet, slot).get(0).limitKw()),
                        true)));
        return all;
    }

    private static Source plain(Named device, String bus, double limitKw, boolean stored) {
        return new Source(device, bus, limitKw, "", 0, Map.of(), stored);
    }

    private static Source of(Converter unit, Energy energy, Slot slot) {
        Map<String, Double> others = new LinkedHashMap<>();
        unit.outputs().keySet().forEach(bus -> others.put(bus, unit.outputPerRatedKw(bus, slot.step())));
        unit.alsoTakes().forEach((bus, kwh) -> others.put(bus, -kwh));
        others.remove(unit.rated());
        double kw = slot.limit(unit, unit.capacityKw());
        for (SharedCapacity shared : energy.sharedCapacities()) {
            kw = shared.converters().contains(unit.name()) ? Math.min(kw, slot.limit(shared, shared.capacityKw())) : kw;
        }
        return new Source(unit, unit.rated(), kw, unit.input(), unit.inputPerRatedKw(slot.step()), others, false);
    }

    Source withLimit(double kw) {
        return new Source(device, bus, kw, input, inputPerKw, others, stored);
    }

    /** What it gives to a bus for each kW on its own. */
    double perKw(String target) {
        return target.equals(bus) ? 1 : others.getOrDefault(target, 0.0);
    }
}
