package parksim.model.energy;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.model.Named;
import parksim.model.Series;

/**
 * A demand outside production.
 *
 * @param unservedCostPerKwh infinite if it is shed only where supply falls short
 * @param priority its place among machines and workshops, if it has one
 * @param critical whether shedding it is a violation
 */
public record Load(
        String name,
        String bus,
        Series kw,
        double unservedCostPerKwh,
        @Nullable Integer priority,
        boolean critical,
        List<Lever> levers,
        Response response)
        implements Named {

    /** The ways in which a load can give. */
    public enum Way {
        /** More now, for less at another time of the same day. */
        SHIFT_IN,
        SHIFT_OUT,
        CUT,
        /** Served from another bus instead. */
        SUBSTITUTE
    }

    /**
     * Up to {@code share} of the demand may be changed in one way, for a compensation. A substitute draws {@code ratio}
     * kW from {@code bus} for each kW that it replaces.
     */
    public record Lever(Way way, double share, double costPerKwh, String bus, double ratio) implements Serializable {
        /** What one kW of this lever adds to the draw on the load's own bus. */
        public double sign() {
            return way == Way.SHIFT_IN ? 1 : -1;
        }

        public boolean shifts() {
            return way == Way.SHIFT_IN || way == Way.SHIFT_OUT;
        }
    }

    public boolean isPriced() {
        return Double.isFinite(unservedCostPerKwh);
    }

    public Load withResponse(Response other) {
        return new Load(name, bus, kw, unservedCostPerKwh, priority, critical, levers, other);
    }
}
