package parksim.model.energy;

import java.io.Serializable;
import java.util.List;
import parksim.model.Ticks;

/** The price of emissions less allowances, per period, in {@code tiers} tiers of {@code stepT} tonnes. */
public record Carbon(double pricePerT, double stepT, double growth, int tiers, long period, List<Curve> curves)
        implements Serializable {
    public static final Carbon NONE = new Carbon(0, 0, 0, 1, Ticks.NEVER, List.of());

    /** Emissions that depend on the sum of some converters' outputs. */
    public record Curve(List<Outlet> flows, double linear, double quadratic) implements Serializable {
        public double kgPerH(double kw) {
            return linear * kw + quadratic * kw * kw;
        }
    }

    /** One output of one converter. */
    public record Outlet(String converter, String bus) implements Serializable {}

    public double tierPricePerT(int tier) {
        return pricePerT * (1 + tier * growth);
    }

    public double cost(double netKg) {
        double left = netKg / 1000;
        double cost = 0;
        int tier = 0;
        for (; tier < tiers - 1 && left > stepT; tier++) {
            cost += stepT * tierPricePerT(tier);
            left -= stepT;
        }
        return cost + left * tierPricePerT(tier);
    }
}
