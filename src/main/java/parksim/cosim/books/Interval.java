package parksim.cosim.books;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import parksim.dispatch.devices.Flow;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.model.Named;
import parksim.model.factory.Production;
import parksim.model.factory.Resource;
import parksim.model.scenario.Park;
import parksim.production.log.MeanDraws;

/** One committed slot: the setpoints, and what each machine and workshop really drew, by resource and bus. */
public record Interval(Setpoints setpoints, MeanDraws draws) {
    public Slot slot() {
        return setpoints.slot();
    }

    /** Every flow, production's included. A resource appears on each bus that the model lets it draw from. */
    public List<Flow> flows(Park park, List<BitSet> busesByResource) {
        List<Flow> flows = setpoints.flows();
        List<Resource> resources = park.production().resources();
        for (int r = 0; r < resources.size(); r++) {
            for (int bus : busesByResource.get(r).stream().toArray()) {
                flows.add(new Flow(
                        resources.get(r).name(), park.energy().buses().get(bus).name(), -draws.kw(r, bus)));
            }
        }
        return flows;
    }

    public static List<BitSet> busesByResource(Park park) {
        Map<String, Integer> buses = Named.indices(park.energy().buses());
        Map<String, BitSet> used = new LinkedHashMap<>();
        BiConsumer<String, Map<String, Double>> note = (resource, kw) -> {
            BitSet own = used.computeIfAbsent(resource, key -> new BitSet());
            kw.keySet().forEach(bus -> own.set(requireNonNull(buses.get(bus))));
        };
        Production production = park.production();
        production.resources().forEach(resource -> resource.drawsBesideWork()
                .forEach(kw -> note.accept(resource.name(), kw)));
        production.workshops().forEach(workshop -> note.accept(workshop.name(), workshop.kw()));
        production.options().forEach(option -> option.members().forEach(machine -> note.accept(machine, option.kw())));
        return List.copyOf(used.values());
    }
}
