package parksim.scheduling;

import java.util.Arrays;
import parksim.model.Ticks;
import parksim.model.Timing;

/**
 * A quick estimate of the goal from a schedule's times. The bill is exact. The park's cost comes from marginal prices
 * around the best plan so far, rising with the draw as other dispatches have shown, up to what each slot can supply.
 */
final class Surrogate {
    private final ShopProblem shop;
    private final Goal goal;
    private final Draws draws;
    private final long step;
    private final double stepsPerTick;
    private final int steps;
    private final Prices prices;
    /** The price integrated from the start to each step, by bus. */
    private final double[][] cumulative;

    private final boolean capped;
    private final boolean shaped;

    /** Each mode's kW above standby, by operation, mode and bus, and what it costs regardless of time. */
    record Draws(double[][][] kw, double[][] fixedCost) {}

    /**
     * By bus and step: the goal's price of a kWh; how that rises per kW above {@code centreKw}; and the most the jobs can draw.
     */
    record Prices(double[][] perKwh, double[][] rise, double[][] centreKw, double[][] capKw) {}

    Surrogate(ShopProblem shop, Goal goal, Draws draws, Timing timing, Prices prices) {
        this.shop = shop;
        this.goal = goal;
        this.draws = draws;
        this.prices = prices;
        step = timing.step();
        stepsPerTick = 1.0 / step;
        steps = timing.steps();
        cumulative = new double[prices.perKwh.length][steps + 1];
        for (int bus = 0; bus < cumulative.length; bus++) {
            for (int t = 0; t < steps; t++) {
                cumulative[bus][t + 1] = cumulative[bus][t] + prices.perKwh[bus][t] * Ticks.hours(step);
            }
        }
        capped = Arrays.stream(prices.capKw).flatMapToDouble(Arrays::stream).anyMatch(Double::isFinite);
        shaped = capped
                || Arrays.stream(prices.rise).flatMapToDouble(Arrays::stream).anyMatch(rise -> rise > 0);
    }

    boolean capped() {
        return capped;
    }

    /** Room for {@link #score} to work in, one for each thread. */
    double[][] newProfile() {
        return new double[cumulative.length][steps];
    }

    Score score(Decoder decoded, int[] mode, double[][] profile) {
        double value = goal.perHour() * Ticks.hours(decoded.makespan);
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
        return cumulative[bus][t] + prices.perKwh[bus][t] * (time - t * step) * (1.0 / Ticks.HOUR);
    }

    private Score withShape(Decoder decoded, int[] mode, double[][] profile, double linear) {
        fill(decoded, mode, profile);
        double curved = 0;
        double over = 0;
        for (int bus = 0; bus < profile.length; bus++) {
            for (int t = 0; t < steps; t++) {
                double kw = profile[bus][t];
                double away = kw - prices.centreKw[bus][t];
                curved += prices.rise[bus][t] * away * away / 2;
                over += kw > prices.capKw[bus][t] + 1e-6 ? 0.2 + (kw - prices.capKw[bus][t]) / kw : 0;
            }
        }
        return new Score(decoded.lateness + over * Ticks.hours(step), linear + curved * Ticks.hours(step));
    }

    private void fill(Decoder decoded, int[] mode, double[][] profile) {
        for (double[] row : profile) {
            Arrays.fill(row, 0);
        }
        for (int op = 0; op < mode.length; op++) {
            double[] kw = draws.kw[op][mode[op]];
            double perTick = pace(decoded, op, mode[op]) * stepsPerTick;
            for (int t = (int) (decoded.start[op] * stepsPerTick); t < steps && t * step < decoded.end[op]; t++) {
                double share =
                        (Math.min(decoded.end[op], (t + 1) * step) - Math.max(decoded.start[op], t * step)) * perTick;
                for (int bus = 0; bus < kw.length; bus++) {
                    profile[bus][t] += kw[bus] * share;
                }
            }
        }
    }
}
