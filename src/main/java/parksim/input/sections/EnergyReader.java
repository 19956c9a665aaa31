package parksim.input.sections;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import parksim.input.series.Quantity;
import parksim.input.series.SeriesReader;
import parksim.input.series.Times;
import parksim.input.text.Range;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Bus;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Link;
import parksim.model.energy.Market;
import parksim.model.energy.Rates;
import parksim.model.energy.Renewable;
import parksim.model.energy.SharedCapacity;
import parksim.model.energy.Storage;
import parksim.model.factory.Production;

/** Reads a model's buses, devices and loads. */
public final class EnergyReader {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    /** Heat pumps and chillers give several times what they take, but a value beyond this is a percentage. */
    private static final Range CONVERSION = new Range(1e-6, 20, false, "above 0, up to 20");

    private final Names names;
    private final SeriesReader series;
    private final boolean hasWeather;
    private final Timing timing;
    private Set<String> buses = Set.of();

    public EnergyReader(Names names, SeriesReader series, Timing timing, boolean hasWeather) {
        this.timing = timing;
        this.names = names;
        this.series = series;
        this.hasWeather = hasWeather;
    }

    public Energy read(Fields model) {
        List<Bus> nodes = new Names().section(model.get("buses"), this::bus);
        buses = new LinkedHashSet<>(Named.names(nodes));
        List<Market> markets = names.section(model.get("markets"), this::market);
        List<Converter> converters = names.section(model.get("converters"), this::converter);
        List<Storage> storages = names.section(model.get("storages"), this::storage);
        List<Renewable> renewables = names.section(model.get("renewables"), this::renewable);
        DemandReader demand = new DemandReader(series, buses, timing);
        return new Energy(
                nodes,
                markets,
                converters,
                storages,
                renewables,
                names.section(model.get("links"), this::link),
                names.section(model.get("loads"), demand::load),
                names.section(model.get("fleets"), demand::fleet),
                names.section(model.get("shared_capacities"), (name, f) -> shared(name, f, converters)),
                MarketRulesReader.carbon(model.get("carbon"), converters),
                MarketRulesReader.certificates(model.get("certificates")),
                model.get("steering")
                        .read(f -> new Energy.Steering(
                                Series.constant(amount(f, "carbon_price_per_t")), amount(f, "margin_price_per_kwh"))));
    }

    /** Recoveries name machines and workshops, and so are read after them. */
    public Energy withRecoveries(Energy energy, Fields model, Production production) {
        List<Renewable> all = new ArrayList<>(energy.renewables());
        all.addAll(names.section(
                model.get("recoveries"),
                (name, f) -> new Renewable(
                        name,
                        busAt(f, "to"),
                        new Renewable.Recovered(
                                f.need("of").reference("machine or workshop", Named.names(production.resources())),
                                busAt(f, "from"),
                                f.need("share").number(Range.SHARE, 0)),
                        rates(f),
                        ChanceReader.failures(f, false))));
        return energy.withPlant(energy.converters(), energy.storages(), List.copyOf(all), energy.links());
    }

    private static SharedCapacity shared(String name, Fields f, List<Converter> converters) {
        return new SharedCapacity(
                name,
                f.need("converters").items().stream()
                        .map(each -> each.reference("converter", Named.names(converters)))
                        .distinct()
                        .toList(),
                f.need("capacity_kw").number(Range.NON_NEGATIVE, 0),
                ChanceReader.failures(f, false));
    }

    private Bus bus(String name, Fields f) {
        return new Bus(
                name,
                f.get("carrier").text(""),
                f.get("vent").flag(),
                f.get("zone").text(""),
                series.readIfGiven(f.get("tariff"), Quantity.PRICE));
    }

    private String busAt(Fields f, String key) {
        return f.need(key).reference("bus", buses);
    }

    private static double limit(Fields f, String key) {
        return f.get(key).number(Range.LIMIT, UNLIMITED);
    }

    private static double amount(Fields f, String key) {
        return f.get(key).number(Range.NON_NEGATIVE, 0);
    }

    private Rates rates(Fields f) {
        return new Rates(
                f.get("om_per_kwh").number(Range.ANY, 0),
                series.read(f.get("co2_kg_per_kwh"), Quantity.INTENSITY),
                amount(f, "allowance_kg_per_kwh"));
    }

    private Market market(String name, Fields f) {
        Market market = new Market(
                name,
                busAt(f, "bus"),
                series.read(f.get("buy_price"), Quantity.PRICE),
                series.readIfGiven(f.get("sell_price"), Quantity.PRICE),
                limit(f, "max_buy_kw"),
                limit(f, "max_sell_kw"),
                amount(f, "demand_charge_per_kw"),
                rates(f),
                ChanceReader.failures(f, false));
        if (!f.get("buy_price").isGiven() && market.maxBuyKw() > 0) {
            f.owner().warn("there is no buy_price, so energy is free here");
        }
        return market;
    }

    private Converter converter(String name, Fields f) {
        String input = busAt(f, "input");
        Map<String, Double> outputs = Names.amounts(f.need("outputs"), "bus", buses, CONVERSION);
        Value rated = outputs.size() > 1 ? f.need("rated") : f.get("rated");
        Converter.Commitment commitment = new Converter.Commitment(
                f.get("min_load").number(Range.SHARE, 0),
                amount(f, "start_cost"),
                f.get("min_up").duration(0),
                f.get("min_down").duration(0));
        Converter unit = new Converter(
                name,
                input,
                outputs,
                rated.isGiven()
                        ? rated.reference("output", outputs.keySet())
                        : outputs.keySet().stream().findFirst().orElse(""),
                limit(f, "capacity_kw"),
                limit(f, "ramp_up_kw_per_h"),
                limit(f, "ramp_down_kw_per_h"),
                commitment,
                f.get("initial_kw").number(Range.NON_NEGATIVE, Double.NaN),
                rates(f),
                ChanceReader.failures(f, false));
        f.check(!outputs.isEmpty(), "outputs", "name at least one bus with its efficiency, such as {heat: 0.9}");
        f.check(!outputs.containsKey(input), "outputs", "the bus '" + input + "' is also the input; use two buses");
        f.check(
                commitment.minLoad() == 0 || Double.isFinite(unit.capacityKw()),
                "min_load",
                "this is a share of capacity_kw; add that");
        f.check(
                !(unit.initialKw() > unit.capacityKw()),
                "initial_kw",
                Decimals.brief(unit.initialKw()) + " is above capacity_kw; lower it");
        return unit;
    }

    private Storage storage(String name, Fields f) {
        double minKwh = amount(f, "min_kwh");
        Storage store = new Storage(
                name,
                busAt(f, "bus"),
                limit(f, "capacity_kwh"),
                minKwh,
                f.get("initial_kwh").number(Range.NON_NEGATIVE, minKwh),
                side(f, "charge"),
                side(f, "discharge"),
                f.get("loss_per_h").number(Range.SHARE, 0),
                amount(f, "min_power_kw"),
                f.get("max_active_per_day").duration(Ticks.DAY),
                f.get("end").word(List.of("initial", "free"), "initial").equals("initial"),
                amount(f, "wear_per_kwh"),
                rates(f),
                ChanceReader.failures(f, false));
        f.check(minKwh <= store.capacityKwh(), "min_kwh", Decimals.brief(minKwh) + " is above capacity_kwh; lower it");
        f.check(
                store.initialKwh() >= minKwh && store.initialKwh() <= store.capacityKwh(),
                "initial_kwh",
                Decimals.brief(store.initialKwh()) + " must lie between min_kwh and capacity_kwh");
        return store;
    }

    private Storage.Side side(Fields f, String side) {
        return new Storage.Side(
                limit(f, "max_" + side + "_kw"),
                f.get(side + "_efficiency").number(Range.EFFICIENCY, 1),
                Times.hours(f.get(side + "_hours"), timing));
    }

    private Renewable renewable(String name, Fields f) {
        Value given = f.get("available_kw");
        Renewable.Pv pv = f.get("pv").readIfGiven(RenewableReader::pv);
        Renewable.Wind wind = f.get("wind").readIfGiven(RenewableReader::wind);
        Renewable.Source stated = new Renewable.Given(series.read(given, Quantity.POWER));
        Renewable source = new Renewable(
                name,
                busAt(f, "bus"),
                pv != null ? pv : wind != null ? wind : stated,
                rates(f),
                ChanceReader.failures(f, false));
        f.check(
                Stream.of("available_kw", "pv", "wind").filter(f.owner()::has).count() == 1,
                "",
                "give exactly one of available_kw, pv and wind");
        f.check(
                hasWeather || given.isGiven(),
                pv != null ? "pv" : "wind",
                "this needs weather; add weather: {file: ...} or {days: [sunny]} to the scenario");
        return source;
    }

    private Link link(String name, Fields f) {
        Link link = new Link(
                name,
                busAt(f, "from"),
                busAt(f, "to"),
                limit(f, "capacity_kw"),
                f.get("efficiency").number(Range.EFFICIENCY, 1),
                f.get("both_ways").flag(),
                amount(f, "fee_per_kwh"),
                ChanceReader.failures(f, false));
        f.check(
                !link.from().equals(link.to()),
                "to",
                "'" + link.to() + "' is also where the link begins; name another bus");
        return link;
    }
}
