package parksim.scheduling;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import parksim.dispatch.Slot;
import parksim.model.Bus;
import parksim.model.Energy;
import parksim.model.Scenario;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;

/** Learns from dispatches what the jobs' draws cost and how much can be supplied, and makes surrogates of that. */
final class PriceLearner {
    private final ShopProblem shop;
    private final Goal goal;
    private final Energy energy;
    private final Timing timing;
    /** The buses that jobs draw from. */
    private final int[] buses;

    private final Surrogate.Draws draws;
    private final List<Slot> background;
    private final double[][] tariff;
    private final double[][] capKw;
    /** Running sums for a line through the (draw, marginal price) pairs of each bus and step: n, x, y, xx, xy. */
    private final double[][][] sums;

    private double[][] marginal;
    private double[][] centreKw;

    /** {@code background} is what is drawn without the jobs' remaining steps. */
    PriceLearner(ShopProblem shop, Goal goal, Scenario scenario, List<Slot> background) {
        this.shop = shop;
        this.goal = goal;
        this.background = background;
        energy = scenario.park().energy();
        timing = scenario.timing();
        buses = IntStream.range(0, energy.buses().size())
                .filter(bus -> shop.operations()
                        .anyMatch(op -> shop.stepOf(op).modes().stream().anyMatch(mode -> mode.kw()
                                .containsKey(energy.buses().get(bus).name()))))
                .toArray();
        double[][][] kw = shop.operations()
                .mapToObj(op -> IntStream.range(0, shop.machine[op].length)
                        .mapToObj(mode -> extraKw(op, mode))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        draws = new Surrogate.Draws(
                kw,
                shop.operations()
                        .mapToObj(op -> IntStream.range(0, kw[op].length)
                                .mapToDouble(mode -> fixedCost(op, mode, kw[op][mode]))
                                .toArray())
                        .toArray(double[][]::new));
        tariff = Arrays.stream(buses)
                .mapToObj(bus -> {
                    Series price = energy.tariff(energy.buses().get(bus)).orElse(Series.ZERO);
                    return IntStream.range(0, timing.steps())
                            .mapToDouble(t -> price.mean(t * timing.step(), timing.stepEnd(t * timing.step())))
                            .toArray();
                })
                .toArray(double[][]::new);
        marginal = tariff;
        centreKw = table();
        capKw = table();
        Arrays.stream(capKw).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        sums = new double[buses.length][timing.steps()][5];
    }

    private double[][] table() {
        return new double[buses.length][timing.steps()];
    }

    private double[] extraKw(int op, int mode) {
        Map<String, Double> standby =
                shop.production.machines().get(shop.machine[op][mode]).traits().standbyKw();
        Map<String, Double> working = shop.stepOf(op).modes().get(mode).kw();
        return Arrays.stream(buses)
                .mapToObj(bus -> energy.buses().get(bus).name())
                .mapToDouble(name ->
                        working.getOrDefault(name, standby.getOrDefault(name, 0.0)) - standby.getOrDefault(name, 0.0))
                .toArray();
    }

    /** Process emissions and certificates, which marginal prices leave out. */
    private double fixedCost(int op, int mode, double[] kw) {
        Map<String, Double> kgPerKwh =
                shop.production.machines().get(shop.machine[op][mode]).traits().co2KgPerKwh();
        double perHour = 0;
        for (int i = 0; i < buses.length; i++) {
            Bus bus = energy.buses().get(buses[i]);
            perHour += kw[i]
                    * (kgPerKwh.getOrDefault(bus.name(), 0.0) * energy.carbon().pricePerT() / 1000
                            + (bus.electric()
                                    ? energy.certificates().pricePerKwh()
                                            * energy.certificates().quota()
                                    : 0));
        }
        return goal.perCost() * perHour * Ticks.hours(shop.time[op][mode]);
    }

    /** Asks for every machine's greatest draw at once. Where that falls short, what was supplied is the first cap. */
    void probe(Appraiser appraiser) {
        if (buses.length == 0) {
            return;
        }
        double[][] most = new double[shop.machines()][buses.length];
        shop.operations()
                .forEach(op -> IntStream.range(0, shop.machine[op].length).forEach(mode -> {
                    double[] own = most[shop.machine[op][mode]];
                    Arrays.setAll(own, i -> Math.max(own[i], draws.kw()[op][mode][i]));
                }));
        List<Slot> slots = background.stream()
                .map(slot -> {
                    double[] kw = slot.drawKw().clone();
                    IntStream.range(0, buses.length)
                            .forEach(i -> kw[buses[i]] += Arrays.stream(most)
                                    .mapToDouble(own -> own[i])
                                    .sum());
                    return new Slot(slot.from(), slot.to(), slot.shares(), slot.availableKw(), kw, slot.processKg());
                })
                .toList();
        learn(slots, appraiser.supply(slots), false);
    }

    void learn(List<Slot> slots, Appraiser.Supply supply, boolean best) {
        double[][] kw = byStep(
                t -> bus -> slots.get(t).drawKw()[bus] - background.get(t).drawKw()[bus]);
        double[][] shortKw =
                byStep(t -> bus -> supply.balances().get(t).get(bus).shortKw());
        double[][] price = byStep(t -> bus -> supply.balances().get(t).get(bus).marginalPrice());
        boolean served = supply.shortKwh() <= 1e-5;
        for (int i = 0; i < buses.length; i++) {
            for (int t = 0; t < timing.steps(); t++) {
                if (served) {
                    capKw[i][t] = Math.max(capKw[i][t], kw[i][t]);
                    add(sums[i][t], kw[i][t], price[i][t]);
                } else if (shortKw[i][t] > 0) {
                    capKw[i][t] = Math.min(capKw[i][t], Math.max(0, kw[i][t] - shortKw[i][t]));
                }
            }
        }
        if (served && best) {
            marginal = price;
            centreKw = kw;
        }
    }

    private static void add(double[] sums, double x, double y) {
        sums[0]++;
        sums[1] += x;
        sums[2] += y;
        sums[3] += x * x;
        sums[4] += x * y;
    }

    private double[][] byStep(IntFunction<IntToDoubleFunction> bySlotAndBus) {
        double[][] means = table();
        for (int t = 0; t < background.size(); t++) {
            Slot slot = background.get(t);
            for (int i = 0; i < buses.length; i++) {
                means[i][(int) (slot.from() / timing.step())] +=
                        bySlotAndBus.apply(t).applyAsDouble(buses[i]) * (slot.to() - slot.from()) / timing.step();
            }
        }
        return means;
    }

    Surrogate surrogate() {
        double[][] perKwh = table();
        double[][] rise = table();
        for (int i = 0; i < buses.length; i++) {
            for (int t = 0; t < timing.steps(); t++) {
                double[] s = sums[i][t];
                double spread = s[0] * s[3] - s[1] * s[1];
                perKwh[i][t] = goal.perBill() * tariff[i][t] + goal.perCost() * marginal[i][t];
                rise[i][t] = spread > 1e-6 * s[0] * s[3]
                        ? goal.perCost() * Math.max(0, (s[0] * s[4] - s[1] * s[2]) / spread)
                        : 0;
            }
        }
        double[][] caps = Arrays.stream(capKw).map(double[]::clone).toArray(double[][]::new);
        return new Surrogate(shop, goal, draws, timing, new Surrogate.Prices(perKwh, rise, centreKw, caps));
    }
}
