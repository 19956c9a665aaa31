package parksim.model.energy;

import java.io.Serializable;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Failures;
import parksim.model.Series;

/** A source that may be curtailed free. */
public record Renewable(String name, String bus, Source source, Rates rates, @Nullable Failures failures)
        implements Equipment {

    /** Where the available power comes from. */
    public sealed interface Source extends Serializable {}

    /** Power that the model states outright. */
    public record Given(Series availableKw) implements Source {}

    /** A share of what a machine or workshop really draws from a bus. */
    public record Recovered(String resource, String bus, double share) implements Source {}

    public boolean isRecovered() {
        return source instanceof Recovered;
    }

    /** A fixed array. Angles are degrees, and azimuth 180 faces south. */
    public record Pv(
            double dcKw, double tilt, double azimuth, double losses, double dcAcRatio, double inverterEfficiency)
            implements Source {}

    /** A turbine whose curve maps wind speed at the hub, in m/s, to kW. It stands still outside the curve. */
    public record Wind(NavigableMap<Double, Double> curve, double hubHeightM, double measuredAtM, double shear)
            implements Source {}
}
