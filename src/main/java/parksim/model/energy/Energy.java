package parksim.model.energy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import parksim.model.Equipment;
import parksim.model.Named;
import parksim.model.Pairs;
import parksim.model.Series;

/** The park's energy side. Recovered heat is among the renewables, being likewise free to use or let go. */
public record Energy(
        List<Bus> buses,
        List<Market> markets,
        List<Converter> converters,
        List<Storage> storages,
        List<Renewable> renewables,
        List<Link> links,
        List<Load> loads,
        List<Fleet> fleets,
        List<SharedCapacity> sharedCapacities,
        Carbon carbon,
        Certificates certificates,
        Steering steering)
        implements Serializable {
    public static final Energy NONE = new Energy(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Carbon.NONE,
            Certificates.NONE,
            Steering.NONE);

    /** Prices that steer the dispatch but are paid by nobody: on a tonne of CO2, and for a kW of margin held for an hour. */
    public record Steering(Series carbonPerT, double marginPerKwh) implements Serializable {
        public static final Steering NONE = new Steering(Series.ZERO, 0);
    }

    public List<Equipment> devices() {
        List<Equipment> all = new ArrayList<>(markets);
        Stream.of(converters, storages, renewables, links, fleets, sharedCapacities)
                .forEach(all::addAll);
        return all;
    }

    /** The elements under each section's key. */
    public Map<String, List<? extends Named>> sections() {
        Map<String, List<? extends Named>> sections = new LinkedHashMap<>();
        Pairs.each(
                List.of("buses", "markets", "converters", "storages", "renewables", "links", "loads", "fleets"),
                List.<List<? extends Named>>of(buses, markets, converters, storages, renewables, links, loads, fleets),
                sections::put);
        return sections;
    }

    /** The buses that loads and vehicles draw from. */
    public Stream<String> busesInDemand() {
        return Stream.concat(loads.stream().map(Load::bus), fleets.stream().map(Fleet::bus));
    }

    public double vehiclesKwh() {
        return fleets.stream()
                .mapToDouble(fleet -> fleet.charge().capacityKwh())
                .sum();
    }

    public boolean hasVehicles() {
        return !fleets.isEmpty();
    }

    public Bus bus(String name) {
        return buses.get(Named.indexOf(buses, name));
    }

    /** What users pay on a bus: its own tariff, or else the buy price of its only market. */
    public Optional<Series> tariff(Bus bus) {
        if (bus.tariff() != null) {
            return Optional.of(bus.tariff());
        }
        List<Market> own = markets.stream()
                .filter(market -> market.bus().equals(bus.name()))
                .toList();
        return own.size() == 1 ? Optional.of(own.get(0).buyPrice()) : Optional.empty();
    }

    public Optional<Series> tariff(Fleet fleet) {
        return Optional.ofNullable(fleet.tariff()).or(() -> tariff(bus(fleet.bus())));
    }

    public Energy withPlant(
            List<Converter> converters, List<Storage> storages, List<Renewable> renewables, List<Link> links) {
        return new Energy(
                buses,
                markets,
                converters,
                storages,
                renewables,
                links,
                loads,
                fleets,
                sharedCapacities,
                carbon,
                certificates,
                steering);
    }

    public Energy withUsers(List<Bus> buses, List<Load> loads, List<Fleet> fleets) {
        return new Energy(
                buses,
                markets,
                converters,
                storages,
                renewables,
                links,
                loads,
                fleets,
                sharedCapacities,
                carbon,
                certificates,
                steering);
    }

    public Energy withSteering(Steering other) {
        return new Energy(
                buses,
                markets,
                converters,
                storages,
                renewables,
                links,
                loads,
                fleets,
                sharedCapacities,
                carbon,
                certificates,
                other);
    }
}
