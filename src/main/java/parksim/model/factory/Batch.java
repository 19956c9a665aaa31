package parksim.model.factory;

import java.io.Serializable;

/** Lets a machine take several lots at once. Under a rule it waits for {@code min}, but for no longer than {@code mostWait}. */
public record Batch(double capacity, double min, long mostWait) implements Serializable {
    /** Quantities that have been through losses are a hair off. */
    private static final double TOLERANCE = 1e-9;

    public boolean holds(double quantity) {
        return quantity <= capacity * (1 + TOLERANCE);
    }

    public boolean isEnough(double quantity) {
        return quantity >= min * (1 - TOLERANCE);
    }
}
