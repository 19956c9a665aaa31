package parksim.model.scenario;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import parksim.model.Series;

/** Conditions over consecutive intervals that cover the horizon. */
public record Weather(List<Reading> readings) implements Serializable {

    /** Means over an interval; irradiances are W/m2. */
    public record Reading(long from, long to, double ghi, double dni, double dhi, double temperatureC, double windMS)
            implements Serializable {}

    public Series series(ToDoubleFunction<Reading> quantity) {
        return new Series(
                readings.stream().mapToLong(Reading::from).toArray(),
                readings.stream().mapToDouble(quantity).toArray());
    }
}
