package parksim.production;

import java.util.Arrays;
import java.util.Map;
import parksim.production.log.Metering;

/** Sums what one resource draws from each bus. */
final class Meter {
    private final MainMeter main;
    private final Map<String, Integer> buses;
    private final double[] standbyKw;
    private final double[] kw;
    /** Since the last reading, three for each bus: kW times ticks, the same while idle, and the highest kW. */
    private final double[] sums;

    private boolean idle = true;
    private long since;

    Meter(MainMeter main, Map<String, Integer> buses, Map<String, Double> standby) {
        this.main = main;
        this.buses = buses;
        standbyKw = new double[buses.size()];
        // A floor that is played past the horizon has no buses.
        if (!buses.isEmpty()) {
            standby.forEach((bus, value) -> standbyKw[FactoryIndex.index(buses, bus)] = value);
        }
        kw = new double[buses.size()];
        sums = new double[3 * buses.size()];
    }

    Meter(MainMeter main, Meter other) {
        this.main = main;
        buses = other.buses;
        standbyKw = other.standbyKw;
        kw = other.kw.clone();
        sums = other.sums.clone();
        idle = other.idle;
        since = other.since;
    }

    /** Draws no standby, but only this. */
    void switchOff(long now, Map<String, Double> leftKw) {
        double[] next = new double[kw.length];
        if (kw.length > 0) {
            leftKw.forEach((bus, value) -> next[FactoryIndex.index(buses, bus)] = value);
        }
        set(now, next, true);
    }

    /** Draws standby, and the given share of the way from there to another draw. A bus not named stays at standby. */
    void draw(long now, Map<String, Double> otherKw, double share, boolean isIdle) {
        if (kw.length == 0) {
            return;
        }
        double[] next = standbyKw.clone();
        if (share > 0) {
            otherKw.forEach((bus, value) -> {
                int at = FactoryIndex.index(buses, bus);
                next[at] += share * (value - next[at]);
            });
        }
        set(now, next, isIdle);
    }

    private void set(long now, double[] next, boolean isIdle) {
        accrue(now);
        for (int bus = 0; bus < kw.length; bus++) {
            if (next[bus] != kw[bus] || (isIdle != idle && next[bus] != 0)) {
                main.change(now);
                main.add(bus, next[bus] - kw[bus]);
                kw[bus] = next[bus];
            }
        }
        idle = isIdle;
    }

    /** Enters its figures from the given position on, and starts afresh. */
    void read(Metering into, int position) {
        accrue(into.to());
        long elapsed = into.to() - into.from();
        for (int bus = 0; bus < kw.length; bus++) {
            into.mean().values()[position + bus] = sums[3 * bus] / elapsed;
            into.idle().values()[position + bus] = sums[3 * bus + 1] / elapsed;
            into.highest().values()[position + bus] = sums[3 * bus + 2];
        }
        Arrays.fill(sums, 0);
    }

    private void accrue(long now) {
        for (int bus = 0; now > since && bus < kw.length; bus++) {
            sums[3 * bus] += kw[bus] * (now - since);
            sums[3 * bus + 1] += idle ? kw[bus] * (now - since) : 0;
            sums[3 * bus + 2] = Math.max(sums[3 * bus + 2], kw[bus]);
        }
        since = now;
    }
}
