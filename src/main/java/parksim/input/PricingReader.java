package parksim.input;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import parksim.input.series.Quantity;
import parksim.input.series.SeriesReader;
import parksim.input.text.Range;
import parksim.input.yaml.Fields;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Energy;
import parksim.model.scenario.Pricing;
import parksim.model.scenario.Scenario;

/** Reads which prices the operator sets. */
final class PricingReader {
    private PricingReader() {}

    static Pricing read(Fields f, Scenario scenario, SeriesReader series) {
        Energy energy = scenario.park().energy();
        Timing timing = scenario.timing();
        Set<String> known = new LinkedHashSet<>(Named.names(energy.buses()));
        known.add(Pricing.CHARGING);
        List<Pricing.Tariff> tariffs = new ArrayList<>();
        f.need("prices")
                .entries()
                .forEach((name, value) -> tariffs.add(value.read(own -> {
                    Pricing.Tariff tariff = new Pricing.Tariff(
                            value.checked(name, "bus", known),
                            series.read(own.need("min"), Quantity.PRICE),
                            series.read(own.need("max"), Quantity.PRICE),
                            own.get("max_mean").number(Range.ANY, Double.POSITIVE_INFINITY),
                            own.get("tick").number(Range.POSITIVE, 0.001));
                    own.check(
                            LongStream.range(0, timing.steps())
                                    .allMatch(t -> tariff.min().at(t * timing.step())
                                            <= tariff.max().at(t * timing.step())),
                            "min",
                            "this is above max at times; lower it");
                    own.check(
                            tariff.min().mean(0, timing.horizon()) <= tariff.maxMean() + 1e-12,
                            "max_mean",
                            "this is below the mean of min; raise it");
                    if (!own.get("max_mean").isGiven()) {
                        value.warn("without max_mean the operator will simply charge the maximum");
                    }
                    return tariff;
                })));
        long period = f.get("every").positiveDuration(Math.max(Ticks.HOUR, timing.step()));
        double most = f.get("max_margin_price")
                .number(
                        Range.NON_NEGATIVE,
                        tariffs.stream()
                                .mapToDouble(tariff -> tariff.max().max())
                                .average()
                                .orElse(0));
        f.check(!tariffs.isEmpty(), "prices", "name a bus, or charging, with its min and max");
        f.check(period % timing.step() == 0, "every", "this must be a whole number of steps");
        return new Pricing(
                List.copyOf(tariffs), period, SizingReader.weights(f.get("weights"), "profit", "flexibility"), most);
    }
}
