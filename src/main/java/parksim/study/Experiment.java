package parksim.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import parksim.model.Decimals;
import parksim.search.SearchContext;

/** Work in numbered units, each of which gives the same row whenever and wherever it is run. */
public interface Experiment {
    /** A unit's numbers, of which NaN means none. A unit that failed has a message and no numbers. */
    record Row(long unit, double[] values, String failure) implements Serializable {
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

    double[] measure(long unit);

    /** Values are rounded as result files round them, so that statistics can be redone from those. */
    default Row run(long unit) {
        try {
            return new Row(
                    unit,
                    Arrays.stream(measure(unit))
                            .map(value -> Decimals.round(value, 6))
                            .toArray(),
                    "");
        } catch (RuntimeException failure) {
            return new Row(
                    unit,
                    new double[0],
                    Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                            .replaceAll("\\s+", " "));
        }
    }
}
