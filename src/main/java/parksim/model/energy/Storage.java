package parksim.model.energy;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Failures;
import parksim.model.Series;
import parksim.model.Ticks;

/**
 * A battery or tank, with powers measured at the bus.
 *
 * @param reserveKwh the level that it goes under only to spare a load or production
 * @param rampKwPerH how fast its net power may change
 * @param valuePerKwh the price at which a fall in its level is bought, and a rise is sold
 */
public record Storage(
        String name,
        String bus,
        double capacityKwh,
        double minKwh,
        double reserveKwh,
        double initialKwh,
        Side charge,
        Side discharge,
        double lossPerH,
        double minPowerKw,
        double rampKwPerH,
        long maxActivePerDay,
        boolean restoresInitial,
        double valuePerKwh,
        double wearPerKwh,
        Rates rates,
        @Nullable Failures failures)
        implements Equipment {

    /** Charging or discharging. {@code allowed} is 1 in the hours when it may, and 0 in the others. */
    public record Side(double maxKw, double efficiency, Series allowed) implements Serializable {}

    public Storage withSides(Side otherCharge, Side otherDischarge) {
        return new Storage(
                name,
                bus,
                capacityKwh,
                minKwh,
                reserveKwh,
                initialKwh,
                otherCharge,
                otherDischarge,
                lossPerH,
                minPowerKw,
                rampKwPerH,
                maxActivePerDay,
                restoresInitial,
                valuePerKwh,
                wearPerKwh,
                rates,
                failures);
    }

    public boolean hasOnOffRules() {
        return minPowerKw > 0 || maxActivePerDay < Ticks.DAY;
    }

    public boolean hasReserve() {
        return reserveKwh > minKwh;
    }

    /** Whether it must be back at a level that it could go under. */
    public boolean mustReturn() {
        return restoresInitial && initialKwh > minKwh;
    }

    /** The share of the level that is left after standing for some hours. */
    public double retention(double hours) {
        return lossPerH == 0 ? 1 : StrictMath.pow(1 - lossPerH, hours);
    }
}
