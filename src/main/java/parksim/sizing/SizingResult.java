package parksim.sizing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.cosim.RunResult;
import parksim.cosim.books.Interval;
import parksim.dispatch.devices.Flow;
import parksim.dispatch.devices.MarketSetpoint;
import parksim.model.Pairs;
import parksim.model.Series;
import parksim.model.energy.Bus;
import parksim.model.energy.CostPart;
import parksim.model.energy.Energy;
import parksim.model.energy.Link;
import parksim.model.scenario.Sizing;

/**
 * A front of designs, and the one chosen with its audited year. The front is empty if no design serves every load.
 *
 * @param chosen the position in the front of the design that TOPSIS picked, before any rounding to a catalogue
 * @param countedTwice what the days' books hold too much, as each has the demand charges that they share
 * @param annualCostWithout with none of the equipment, where that is a choice
 */
public record SizingResult(
        Sizing sizing,
        Sizer.Method method,
        List<Point> front,
        int chosen,
        Design design,
        List<RunResult> days,
        double countedTwice,
        @Nullable Double annualCostWithout) {

    /** A design with its annual cost and emissions. */
    public record Point(Design design, double annualCost, double co2T) {}

    /** What a zone pays for and earns from what passes its links in a year, at the internal prices. */
    public record Payments(double paid, double received) {}

    public boolean feasible() {
        return days.stream().allMatch(Sizer::isServed);
    }

    public double yearly(ToDoubleFunction<RunResult> perDay) {
        return IntStream.range(0, days.size())
                .mapToDouble(d -> sizing.days().get(d).repeats() * perDay.applyAsDouble(days.get(d)))
                .sum();
    }

    public double annualCost() {
        return design.yearlyInvestment(sizing) + yearly(run -> run.books().totalCost()) - countedTwice;
    }

    public double co2T() {
        return yearly(run -> run.books().co2Kg()) / 1000;
    }

    /** The parts add up to the annual cost, with sales negative. */
    public Map<String, Double> costByPart() {
        double sales = yearly(SizingResult::sales);
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("investment", design.yearlyInvestment(sizing));
        parts.put("purchases", yearly(run -> run.books().cost(CostPart.ENERGY)) + sales);
        parts.put("sales", 0.0 - sales);
        Arrays.stream(CostPart.values())
                .filter(part -> part != CostPart.ENERGY)
                .forEach(part ->
                        parts.put(part.label(), yearly(run -> run.books().cost(part))));
        parts.merge(CostPart.DEMAND.label(), -countedTwice, Double::sum);
        return parts;
    }

    private static double sales(RunResult run) {

        return run.intervals().stream()
                .mapToDouble(interval -> interval.setpoints().all(MarketSetpoint.class).stream()
                        .mapToDouble(trade -> trade.sellKw()
                                * interval.slot().hours()
                                * interval.slot()
                                        .mean(Objects.requireNonNullElse(
                                                trade.device().sellPrice(), Series.ZERO)))
                        .sum())
                .sum();
    }

    /** Energy is priced where it crosses a zone's edge, so losses between zones are paid by nobody. */
    public Map<String, Payments> paymentsByZone() {
        Map<String, Payments> payments = new TreeMap<>();
        Pairs.each(sizing.days(), days, (day, run) -> {
            Energy energy = run.park().energy();
            Set<String> ties = energy.links().stream()
                    .filter(link -> !energy.bus(link.from())
                            .zone()
                            .equals(energy.bus(link.to()).zone()))
                    .map(Link::name)
                    .collect(Collectors.toSet());
            for (Interval interval : run.intervals()) {
                for (Flow flow : interval.setpoints().flows()) {
                    Bus bus = energy.bus(flow.bus());
                    double value = day.repeats()
                            * interval.slot().hours()
                            * flow.kw()
                            * sizing.internalPrices().getOrDefault(bus.kind(), 0.0);
                    if (ties.contains(flow.element()) && !bus.zone().isEmpty()) {
                        payments.merge(
                                bus.zone(),
                                new Payments(Math.max(0, value), Math.max(0, -value)),
                                (a, b) -> new Payments(a.paid + b.paid, a.received + b.received));
                    }
                }
            }
        });
        return payments;
    }
}
