package parksim.input.sections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import parksim.input.text.Range;
import parksim.input.yaml.Fields;
import parksim.model.Ticks;
import parksim.model.energy.Carbon;
import parksim.model.energy.Certificates;
import parksim.model.energy.Converter;

/** Reads carbon trading and green certificates. */
final class MarketRulesReader {
    private MarketRulesReader() {}

    static Carbon carbon(Fields f, List<Converter> converters) {
        double price =
                f.get("price_per_t", "The price of emissions less allowances").number(Range.NON_NEGATIVE, 0);
        long period = f.get("period", "How often it is settled").positiveDuration(Ticks.NEVER);
        f.check(period >= Ticks.MINUTE, "period", "this must be a minute or more");
        List<Carbon.Curve> curves = f.get("curves", "Emissions that follow a curve")
                .list(item -> item.read(curve -> curve(curve, converters)));
        Carbon flat = new Carbon(price, 0, 0, 1, period, curves);
        return f.get("ladder", "Tiers of rising price")
                .readOr(
                        flat,
                        rungs -> new Carbon(
                                price,
                                rungs.need("step_t", "The width of a tier").number(Range.POSITIVE, 1),
                                rungs.need("growth", "The rise a tier, as a share")
                                        .number(Range.NON_NEGATIVE, 0),
                                rungs.need("steps", "The number of tiers").whole(1, 1000, 1),
                                period,
                                curves));
    }

    private static Carbon.Curve curve(Fields f, List<Converter> converters) {
        Map<String, Carbon.Outlet> outlets = new LinkedHashMap<>();
        converters.forEach(unit -> unit.outputs()
                .keySet()
                .forEach(bus -> outlets.put(unit.name() + "." + bus, new Carbon.Outlet(unit.name(), bus))));
        List<Carbon.Outlet> flows = f.need("flows", "Outputs such as chp.power, with the sum x").items().stream()
                .flatMap(flow -> Stream.ofNullable(outlets.get(flow.reference("converter output", outlets.keySet()))))
                .toList();
        return new Carbon.Curve(
                flows,
                f.get("linear", "kg an hour for each x").number(Range.ANY, 0),
                f.get("quadratic", "kg an hour for each x squared").number(Range.NON_NEGATIVE, 0));
    }

    static Certificates certificates(Fields f) {
        return new Certificates(
                f.need("price_per_kwh", "The price of a certificate").number(Range.NON_NEGATIVE, 0),
                f.get("quota", "The share that must be renewable").number(Range.SHARE, 0));
    }
}
