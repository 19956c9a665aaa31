package parksim.input.sections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import parksim.input.text.Range;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Ticks;
import parksim.model.energy.Carbon;
import parksim.model.energy.Certificates;
import parksim.model.energy.Converter;

/** Reads carbon trading and green certificates. */
final class MarketRulesReader {
    private MarketRulesReader() {}

    static Carbon carbon(Value value, List<Converter> converters) {
        return !value.isGiven()
                ? Carbon.NONE
                : value.read(f -> {
                    double price = f.get("price_per_t").number(Range.NON_NEGATIVE, 0);
                    long period = f.get("period").positiveDuration(Ticks.NEVER);
                    f.check(period >= Ticks.MINUTE, "period", "this must be a minute or more");
                    List<Carbon.Curve> curves = f.get("curves").items().stream()
                            .map(item -> item.read(curve -> curve(curve, converters)))
                            .toList();
                    Value ladder = f.get("ladder");
                    return !ladder.isGiven()
                            ? new Carbon(price, 0, 0, 1, period, curves)
                            : ladder.read(rungs -> new Carbon(
                                    price,
                                    rungs.need("step_t").number(Range.POSITIVE, 1),
                                    rungs.need("growth").number(Range.NON_NEGATIVE, 0),
                                    rungs.need("steps").whole(1, 1000, 1),
                                    period,
                                    curves));
                });
    }

    private static Carbon.Curve curve(Fields f, List<Converter> converters) {
        Map<String, Carbon.Outlet> outlets = new LinkedHashMap<>();
        converters.forEach(unit -> unit.outputs()
                .keySet()
                .forEach(bus -> outlets.put(unit.name() + "." + bus, new Carbon.Outlet(unit.name(), bus))));
        List<Carbon.Outlet> flows = f.need("flows").items().stream()
                .flatMap(flow -> Stream.ofNullable(outlets.get(flow.reference("converter output", outlets.keySet()))))
                .toList();
        return new Carbon.Curve(
                flows, f.get("linear").number(Range.ANY, 0), f.get("quadratic").number(Range.NON_NEGATIVE, 0));
    }

    static Certificates certificates(Value value) {
        return !value.isGiven()
                ? Certificates.NONE
                : value.read(f -> new Certificates(
                        f.need("price_per_kwh").number(Range.NON_NEGATIVE, 0),
                        f.get("quota").number(Range.SHARE, 0)));
    }
}
