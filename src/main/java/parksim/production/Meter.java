package parksim.production;

import java.util.Arrays;
import java.util.Map;

/** Sums what one resource draws from each bus. */
final class Meter {
    private final Map<String, Integer> buses;
    private final Map<String, Double> standbyKw;
    private final double[] kwTicks;
    private final double[] kw;
    private boolean drawing;
    private long since;

    Meter(Map<String, Integer> buses, Map<String, Double> standbyKw) {
        this.buses = buses;
        this.standbyKw = standbyKw;
        kwTicks = new double[buses.size()];
        kw = new double[buses.size()];
    }

    Meter(Meter other) {
        buses = other.buses;
        standbyKw = other.standbyKw;
        kwTicks = other.kwTicks.clone();
        kw = other.kw.clone();
        drawing = other.drawing;
        since = other.since;
    }

    boolean hasStandby() {
        return standbyKw.values().stream().anyMatch(value -> value > 0);
    }

    void switchOff(long now) {
        accrue(now);
        Arrays.fill(kw, 0);
        drawing = false;
    }

    /** Draws standby, and the given share of the way from there to the working draw. A bus not named stays at standby. */
    void draw(long now, Map<String, Double> workingKw, double share) {
        if (kw.length == 0) {
            return;
        }
        switchOff(now);
        drawing = true;
        standbyKw.forEach((bus, value) -> kw[FactoryIndex.index(buses, bus)] = value);
        if (share > 0) {
            workingKw.forEach((bus, value) -> {
                int at = FactoryIndex.index(buses, bus);
                kw[at] += share * (value - kw[at]);
            });
        }
    }

    /** The mean draw since the last reading, which was {@code elapsed} ago. */
    double[] read(long now, long elapsed) {
        accrue(now);
        double[] meanKw = new double[kw.length];
        Arrays.setAll(meanKw, bus -> kwTicks[bus] / elapsed);
        Arrays.fill(kwTicks, 0);
        return meanKw;
    }

    private void accrue(long now) {
        for (int bus = 0; drawing && bus < kw.length; bus++) {
            kwTicks[bus] += kw[bus] * (now - since);
        }
        since = now;
    }
}
