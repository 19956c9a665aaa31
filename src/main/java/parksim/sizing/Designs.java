package parksim.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import parksim.cosim.FixedDraws;
import parksim.dispatch.Dispatcher;
import parksim.dispatch.Scales;
import parksim.model.Pairs;
import parksim.model.Park;
import parksim.model.Sizing;
import parksim.pareto.Candidate;
import parksim.pareto.Problem;
import parksim.search.Lanes;
import parksim.search.Tools;

/** Evaluates designs over the typical days. A design's genes are its sizes within their ranges, and its carbon price. */
final class Designs implements Problem, AutoCloseable {
    private final Sizing sizing;
    private final List<FixedDraws> draws;
    private final Lanes<List<Dispatcher>> lanes;
    private final double mostCarbonPrice;

    Designs(Sizing sizing, Tools tools) {
        this.sizing = sizing;
        draws = sizing.days().stream().map(day -> FixedDraws.of(day.scenario())).toList();
        lanes = new Lanes<>(
                () -> draws.stream().map(day -> new Dispatcher(tools.engine())).toList(), tools.workers());
        // At this price a kg of CO2 weighs as much as twenty kWh, beyond which little changes.
        mostCarbonPrice = 20_000
                * Scales.typicalPrice(sizing.days().get(0).scenario().park().energy());
    }

    List<FixedDraws> draws() {
        return draws;
    }

    @Override
    public int genes() {
        return sizing.items().size() + 1;
    }

    /** Low prices matter most, so the gene is cubed. */
    Design design(double[] genes) {
        double price = genes[genes.length - 1];
        return new Design(
                IntStream.range(0, genes.length - 1)
                        .mapToDouble(i -> {
                            Sizing.Item item = sizing.items().get(i);
                            return Math.max(
                                    item.min(),
                                    Math.min(
                                            item.max(),
                                            Math.rint((item.min() + genes[i] * (item.max() - item.min())) * 1e6)
                                                    / 1e6));
                        })
                        .toArray(),
                Math.rint(mostCarbonPrice * price * price * price * 1e6) / 1e6);
    }

    double[] genes(Design design) {
        return IntStream.range(0, genes())
                .mapToDouble(i -> {
                    if (i == design.sizes().length) {
                        return StrictMath.cbrt(design.carbonPricePerT() / mostCarbonPrice);
                    }
                    Sizing.Item item = sizing.items().get(i);
                    return item.max() == item.min() ? 0 : (design.sizes()[i] - item.min()) / (item.max() - item.min());
                })
                .toArray();
    }

    /** Designs with a like carbon price are run alike, so in that order each solve starts near its answer. */
    @Override
    public List<Candidate> evaluate(List<double[]> generation) {
        List<Integer> order = IntStream.range(0, generation.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> generation.get(i)[genes() - 1]))
                .toList();
        Candidate[] candidates = new Candidate[order.size()];
        Pairs.each(
                order,
                lanes.map(order, (dispatchers, i) -> evaluate(generation.get(i), dispatchers)),
                (i, candidate) -> candidates[i] = candidate);
        return List.of(candidates);
    }

    private Candidate evaluate(double[] genes, List<Dispatcher> dispatchers) {
        Design design = design(genes);
        double cost = design.yearlyInvestment(sizing);
        double kg = 0;
        double shortKwh = 0;
        for (int d = 0; d < draws.size(); d++) {
            Sizing.Day day = sizing.days().get(d);
            Park park = design.applyTo(day.scenario(), sizing).park();
            FixedDraws.Outcome outcome =
                    draws.get(d).dispatch(park, design.renewableScales(park.energy(), sizing), dispatchers.get(d));
            cost += day.weight() * outcome.books().totalCost();
            kg += day.weight() * outcome.books().co2Kg();
            shortKwh += outcome.shortKwh() > 1e-5 ? outcome.shortKwh() : 0;
        }
        return new Candidate(genes, cost, kg / 1000, shortKwh);
    }

    @Override
    public void close() {
        lanes.states().forEach(dispatchers -> dispatchers.forEach(Dispatcher::close));
    }
}
