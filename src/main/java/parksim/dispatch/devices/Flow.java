package parksim.dispatch.devices;

import java.util.ArrayList;
import java.util.List;
import parksim.model.Pairs;
import parksim.model.energy.Energy;

/** Mean power between an element and a bus over a slot, positive into the bus. */
public record Flow(String element, String bus, double kw) {
    /** The element that stands for a bus's discarded surplus. */
    public static final String VENT = "(vent)";

    /** The flows of every device, load and vent. */
    public static List<Flow> of(Energy energy, Setpoints set) {
        List<Flow> flows = new ArrayList<>();
        Pairs.each(
                energy.markets(),
                set.markets(),
                (market, trade) -> flows.add(new Flow(market.name(), market.bus(), trade.buyKw() - trade.sellKw())));
        Pairs.each(energy.converters(), set.converters(), (unit, output) -> {
            flows.add(new Flow(unit.name(), unit.input(), -output.kw() * unit.inputPerRatedKw()));
            for (String bus : unit.outputs().keySet()) {
                flows.add(new Flow(unit.name(), bus, output.kw() * unit.outputPerRatedKw(bus)));
            }
        });
        Pairs.each(
                energy.storages(),
                set.storages(),
                (store, charge) ->
                        flows.add(new Flow(store.name(), store.bus(), charge.dischargeKw() - charge.chargeKw())));
        Pairs.each(
                energy.renewables(),
                set.renewables(),
                (source, harvest) -> flows.add(new Flow(source.name(), source.bus(), harvest.usedKw())));
        Pairs.each(energy.links(), set.links(), (link, sent) -> {
            flows.add(new Flow(link.name(), link.from(), sent.backwardKw() * link.efficiency() - sent.forwardKw()));
            flows.add(new Flow(link.name(), link.to(), sent.forwardKw() * link.efficiency() - sent.backwardKw()));
        });
        Pairs.each(energy.loads(), set.loads(), (load, served) -> served.draws(load)
                .forEach((bus, kw) -> flows.add(new Flow(load.name(), bus, -kw))));
        Pairs.each(
                energy.fleets(),
                set.fleets(),
                (fleet, plugged) ->
                        flows.add(new Flow(fleet.name(), fleet.bus(), plugged.feedKw() - plugged.chargeKw())));
        Pairs.each(energy.buses(), set.buses(), (bus, balance) -> {
            if (bus.vent()) {
                flows.add(new Flow(VENT, bus.name(), -balance.ventKw()));
            }
        });
        return flows;
    }
}
