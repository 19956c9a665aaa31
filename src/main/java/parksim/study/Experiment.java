package parksim.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import parksim.model.Decimals;
import parksim.search.SearchContext;

/** Work in numbered units, each of which gives the same row whenever and wherever it is run. */
public interface Experiment {
    /** A unit's numbers, of which NaN means none. A unit that failed has a message and no numbers. */
    record Row(long unit, double[] values, String failure, List<String> warnings) implements Serializable {
        public boolean failed() {
            return !failure.isEmpty();
        }

        public double value(int column) {
            return failed() ? Double.NaN : values[column];
        }
    }

    /** All that another process needs to set the experiment up again. */
    interface Recipe extends Serializable {
        Experiment on(SearchContext context);
    }

    Recipe recipe();

    long units();

    /** A unit's numbers, with the warnings of its run. */
    record Measurement(double[] values, List<String> warnings) {}

    Measurement measure(long unit);

    /** Values are rounded as result files round them, so that statistics can be redone from those. */
    default Row run(long unit) {
        try {
            Measurement measured = measure(unit);
            return new Row(
                    unit,
                    Arrays.stream(measured.values)
                            .map(value -> Decimals.round(value, 6))
                            .toArray(),
                    "",
                    RunWarnings.oneOfEachKind(measured.warnings));
        } catch (RuntimeException failure) {
            return new Row(
                    unit,
                    new double[0],
                    Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                            .replaceAll("\\s+", " "),
                    List.of());
        }
    }
}
