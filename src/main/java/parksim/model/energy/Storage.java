package parksim.model.energy;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Failures;
import parksim.model.Series;

/** A battery or tank, with powers measured at the bus. */
public record Storage(
        String name,
        String bus,
        double capacityKwh,
        double minKwh,
        double initialKwh,
        Side charge,
        Side discharge,
        double lossPerH,
        double minPowerKw,
        long maxActivePerDay,
        boolean restoresInitial,
        double wearPerKwh,
        Rates rates,
        @Nullable Failures failures)
        implements Equipment {

    /** Charging or discharging. {@code allowed} is 1 in the hours when it may, and 0 in the others. */
    public record Side(double maxKw, double efficiency, Series allowed) implements Serializable {}

    /** The share of the level that is left after standing for some hours. */
    public double retention(double hours) {
        return lossPerH == 0 ? 1 : StrictMath.pow(1 - lossPerH, hours);
    }
}
