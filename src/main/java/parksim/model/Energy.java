package parksim.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The park's energy side. */
public record Energy(
        List<Bus> buses,
        List<Market> markets,
        List<Converter> converters,
        List<Storage> storages,
        List<Renewable> renewables,
        List<Link> links,
        List<Load> loads,
        Carbon carbon,
        Certificates certificates) {

    public List<Equipment> devices() {
        List<Equipment> all = new ArrayList<>(markets);
        all.addAll(converters);
        all.addAll(storages);
        all.addAll(renewables);
        all.addAll(links);
        return all;
    }

    public Bus bus(String name) {
        return buses.get(Named.indexOf(buses, name));
    }

    /** What factories pay on a bus: its own tariff, or else the buy price of its only market. */
    public Optional<Series> tariff(Bus bus) {
        if (bus.tariff() != null) {
            return Optional.of(bus.tariff());
        }
        List<Market> own = markets.stream()
                .filter(market -> market.bus().equals(bus.name()))
                .toList();
        return own.size() == 1 ? Optional.of(own.get(0).buyPrice()) : Optional.empty();
    }
}
