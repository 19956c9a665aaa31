package parksim.model.scenario;

import java.util.List;
import parksim.model.Named;
import parksim.model.Series;

/**
 * The prices that an operator may set, anew for each period.
 *
 * @param weights of profit and flexibility, in the choice of a compromise
 * @param mostMarginPrice the most that the operator would give up for a kW of margin held for an hour
 */
public record Pricing(List<Tariff> tariffs, long period, double[] weights, double mostMarginPrice) {
    /** The name of the tariff that all vehicles pay. Any other is named after its bus. */
    public static final String CHARGING = "charging";

    /** Bounds on a price, a cap on its mean, and the smallest change in it. */
    public record Tariff(String name, Series min, Series max, double maxMean, double tick) implements Named {}
}
