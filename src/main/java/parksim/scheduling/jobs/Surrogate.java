package parksim.scheduling.jobs;

import java.util.Arrays;
import java.util.List;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.scheduling.evolution.Goal;
import parksim.scheduling.evolution.Score;

/**
 * A quick estimate of the goal from a schedule's times. The bill is exact. The park's cost is the highest of the
 * {@link CostPlanes}, up to what each step can supply.
 */
final class Surrogate {
    private final ShopProblem shop;
    private final Goal goal;
    private final Draws draws;
    private final long step;
    private final double stepsPerTick;
    private final int steps;
    private final Prices prices;
    /** The part of the goal that is linear, which a single plane is too, by bus and step. */
    private final double[][] perKwh;
    /** That price integrated from the start to each step, by bus. */
    private final double[][] cumulative;

    private final boolean capped;
    private final boolean shaped;

    /** Each mode's kW above standby, by operation, mode and bus, and what it costs regardless of time. */
    record Draws(double[][][] kw, double[][] fixedCost) {}

    /** By bus and step: the tariff, the planes of the park's cost, and the most that the jobs can draw. */
    record Prices(double[][] tariff, List<CostPlanes.Plane> planes, double[][] capKwh) {}

    Surrogate(ShopProblem shop, Goal goal, Draws draws, Timing timing, Prices prices) {
        this.shop = shop;
        this.goal = goal;
        this.draws = draws;
        this.prices = prices;
        step = timing.step();
        stepsPerTick = 1.0 / step;
        steps = timing.steps();
        capped = Arrays.stream(prices.capKwh).flatMapToDouble(Arrays::stream).anyMatch(Double::isFinite);
        shaped = capped || prices.planes.size() > 1;
        perKwh = new double[prices.tariff.length][steps];
        cumulative = new double[perKwh.length][steps + 1];
        for (int bus = 0; bus < perKwh.length; bus++) {
            for (int t = 0; t < steps; t++) {
                double marginal = prices.planes.isEmpty()
                        ? prices.tariff[bus][t]
                        : prices.planes.size() == 1 ? prices.planes.get(0).perKwh()[bus][t] : 0;
                perKwh[bus][t] = goal.perBill() * prices.tariff[bus][t] + goal.perCost() * marginal;
                cumulative[bus][t + 1] = cumulative[bus][t] + perKwh[bus][t] * Ticks.hours(step);
            }
        }
    }

    boolean capped() {
        return capped;
    }

    /** Room for {@link #score} to work in, one for each thread. */
    double[][] newProfile() {
        return new double[cumulative.length][steps];
    }

    Score score(Decoder decoded, int[] mode, double[][] profile) {
        double value = goal.perHour() * Ticks.hours(decoded.makespan) + goal.perLoss() * decoded.lateCost;
        for (int op = 0; cumulative.length > 0 && op < mode.length; op++) {
            value += draws.fixedCost[op][mode[op]];
            double[] kw = draws.kw[op][mode[op]];
            double pace = pace(decoded, op, mode[op]);
            for (int bus = 0; bus < kw.length; bus++) {
                value += kw[bus] * pace * (priceUntil(bus, decoded.end[op]) - priceUntil(bus, decoded.start[op]));
            }
        }
        return shaped ? withShape(decoded, mode, profile, value) : new Score(decoded.lateness, value);
    }

    /** Work that a fault stretches draws the same energy more thinly. */
    private double pace(Decoder decoded, int op, int mode) {
        long taken = decoded.end[op] - decoded.start[op];
        return taken <= shop.time[op][mode] ? 1 : shop.time[op][mode] / (double) taken;
    }

    private double priceUntil(int bus, long time) {
        int t = Math.min(steps - 1, (int) (time * stepsPerTick));
        return cumulative[bus][t] + perKwh[bus][t] * (time - t * step) * (1.0 / Ticks.HOUR);
    }

    private Score withShape(Decoder decoded, int[] mode, double[][] profile, double linear) {
        fill(decoded, mode, profile);
        double over = 0;
        for (int bus = 0; capped && bus < profile.length; bus++) {
            for (int t = 0; t < steps; t++) {
                double kwh = profile[bus][t];
                over += kwh > prices.capKwh[bus][t] + 1e-6 ? 0.2 + (kwh - prices.capKwh[bus][t]) / kwh : 0;
            }
        }
        return new Score(decoded.lateness + over * Ticks.hours(step), linear + goal.perCost() * highestPlane(profile));
    }

    private double highestPlane(double[][] kwh) {
        if (prices.planes.size() < 2) {
            return 0;
        }
        double highest = Double.NEGATIVE_INFINITY;
        for (CostPlanes.Plane plane : prices.planes) {
            highest = Math.max(highest, plane.at(kwh));
        }
        return highest;
    }

    private void fill(Decoder decoded, int[] mode, double[][] profile) {
        for (double[] row : profile) {
            Arrays.fill(row, 0);
        }
        for (int op = 0; op < mode.length; op++) {
            double[] kw = draws.kw[op][mode[op]];
            double hoursPerTick = pace(decoded, op, mode[op]) / Ticks.HOUR;
            for (int t = (int) (decoded.start[op] * stepsPerTick); t < steps && t * step < decoded.end[op]; t++) {
                double hours = (Math.min(decoded.end[op], (t + 1) * step) - Math.max(decoded.start[op], t * step))
                        * hoursPerTick;
                for (int bus = 0; bus < kw.length; bus++) {
                    profile[bus][t] += kw[bus] * hours;
                }
            }
        }
    }
}
