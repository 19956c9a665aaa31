package parksim.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import parksim.input.series.Quantity;
import parksim.input.series.SeriesReader;
import parksim.input.text.Range;
import parksim.input.yaml.Fields;
import parksim.model.Named;
import parksim.model.Series;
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
        List<Pricing.Tariff> tariffs = f.need("prices", "The prices to set, by bus or 'charging'")
                .readEach((name, own) -> tariff(own.owner().checked(name, "bus", known), own, series, timing));
        long period = f.get("every", "How long a price holds; 1h or a step by default")
                .positiveDuration(Math.max(Ticks.HOUR, timing.step()));
        double meanMax = tariffs.stream()
                .mapToDouble(tariff -> tariff.max().max())
                .average()
                .orElse(0);
        double most = f.get("max_margin_price", "The highest steering price; the maxima's mean by default")
                .number(Range.NON_NEGATIVE, meanMax);
        f.check(!tariffs.isEmpty(), "prices", "name a bus, or charging, with its min and max");
        f.check(period % timing.step() == 0, "every", "this must be a whole number of steps");
        double[] weights = SizingReader.weights(f.get("weights", "For the compromise"), "profit", "flexibility");
        return new Pricing(tariffs, period, weights, most);
    }

    private static Pricing.Tariff tariff(String bus, Fields f, SeriesReader series, Timing timing) {
        Series min = series.read(f.need("min", "The lowest price"), Quantity.PRICE);
        Series max = series.read(f.need("max", "The highest price"), Quantity.PRICE);
        double maxMean = f.get("max_mean", "A cap on the mean").number(Range.ANY, Double.POSITIVE_INFINITY);
        double tick = f.get("tick", "The smallest change").number(Range.POSITIVE, 0.001);
        LongStream starts = LongStream.range(0, timing.steps()).map(t -> t * timing.step());
        f.check(starts.allMatch(t -> min.at(t) <= max.at(t)), "min", "this is above max at times; lower it");
        f.check(
                min.mean(0, timing.horizon()) <= maxMean + 1e-12,
                "max_mean",
                "this is below the mean of min; raise it");
        if (!f.owner().has("max_mean")) {
            f.owner().warn("without max_mean the operator will simply charge the maximum");
        }
        return new Pricing.Tariff(bus, min, max, maxMean, tick);
    }
}
