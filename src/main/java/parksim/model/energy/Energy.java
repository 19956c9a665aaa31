package parksim.model.energy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import parksim.model.Decimals;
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

    /** The devices of the park's own that can put energy into a bus. */
    public List<String> feeding(String bus) {
        return Stream.<Stream<? extends Named>>of(
                        converters.stream().filter(unit -> unit.outputs().containsKey(bus)),
                        storages.stream().filter(store -> store.bus().equals(bus)),
                        renewables.stream().filter(source -> source.bus().equals(bus)),
                        links.stream()
                                .filter(link -> link.to().equals(bus)
                                        || (link.bothWays() && link.from().equals(bus))),
                        fleets.stream().filter(fleet -> fleet.bus().equals(bus)))
                .flatMap(each -> each.map(Named::name))
                .toList();
    }

    /** A bus, and those that it can supply through converters and links. */
    public Set<String> downstream(String bus) {
        Set<String> reached = new HashSet<>(Set.of(bus));
        for (int before = 0; before < reached.size(); ) {
            before = reached.size();
            converters.stream()
                    .filter(unit -> unit.inputs().anyMatch(reached::contains))
                    .forEach(unit -> reached.addAll(unit.outputs().keySet()));
            links.stream()
                    .filter(link -> reached.contains(link.from()) || (link.bothWays() && reached.contains(link.to())))
                    .forEach(link -> reached.addAll(List.of(link.from(), link.to())));
        }
        return reached;
    }

    /** The cost of certificates and process emissions for a draw, which a bus's dual leaves out. */
    public double besidePrices(Bus bus, double kwh, double processKg) {
        return processKg * carbon.pricePerT() / 1000
                + (bus.electric() ? kwh * certificates.pricePerKwh() * certificates.quota() : 0);
    }

    public double vehiclesKwh() {
        return fleets.stream()
                .mapToDouble(fleet -> fleet.charge().capacityKwh())
                .sum();
    }

    /** Whether what is best in one step can depend on the others. */
    public boolean carriesState() {
        return !storages.isEmpty()
                || hasVehicles()
                || carbon.tiers() > 1
                || loads.stream().anyMatch(load -> load.levers().stream().anyMatch(Load.Lever::shifts))
                || markets.stream()
                        .anyMatch(market -> !market.charges().demand().isEmpty()
                                || market.charges().blocks() != null)
                || converters.stream()
                        .anyMatch(unit -> unit.commitment().lasts()
                                || Double.isFinite(Math.min(unit.rampUpKwPerH(), unit.rampDownKwPerH())));
    }

    public boolean hasVehicles() {
        return !fleets.isEmpty();
    }

    public boolean isBackup(String device) {
        return converters.stream()
                .anyMatch(unit -> unit.backup() != null && unit.name().equals(device));
    }

    /** Whether a device is a backup, or has one. */
    public boolean takesPartInBackup(String device) {
        return isBackup(device)
                || converters.stream()
                        .anyMatch(unit ->
                                unit.backup() != null && unit.backup().covers().equals(device));
    }

    /** A share of no limit is no limit, so such a fault does less than its author expects. */
    public Optional<String> partialFaultWarning(String device, double capacity) {
        List<String> keys = capacity <= 0 || capacity >= 1
                ? List.of()
                : devices().stream()
                        .filter(each -> each.name().equals(device))
                        .flatMap(each -> limitsKw(each).entrySet().stream())
                        .filter(limit -> Double.isInfinite(limit.getValue()))
                        .map(Map.Entry::getKey)
                        .sorted()
                        .toList();
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of("'" + device + "' has no " + String.join(" or ", keys) + ", so a fault that leaves "
                        + Decimals.brief(capacity) + " of it leaves it unlimited; give that limit");
    }

    /** The limits that a fault lowers, by their keys. */
    private static Map<String, Double> limitsKw(Equipment device) {
        if (device instanceof Market market) {
            return Map.of(
                    "max_buy_kw",
                    market.maxBuyKw().max(),
                    "max_sell_kw",
                    market.sellPrice() == null ? 0 : market.maxSellKw().max());
        } else if (device instanceof Converter unit) {
            return Map.of("capacity_kw", unit.capacityKw());
        } else if (device instanceof Link link) {
            return Map.of("capacity_kw", link.capacityKw().max());
        } else if (device instanceof Storage store) {
            return Map.of(
                    "max_charge_kw",
                    store.charge().maxKw(),
                    "max_discharge_kw",
                    store.discharge().maxKw());
        } else if (device instanceof Fleet fleet) {
            return Map.of(
                    "max_charge_kw",
                    fleet.charging().maxKw(),
                    "feed_back_kw",
                    fleet.feeding().maxKw());
        }
        return Map.of();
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

    public Energy withMarkets(List<Market> other) {
        return new Energy(
                buses,
                other,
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
