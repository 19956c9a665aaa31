package parksim.dispatch.instant;

import parksim.dispatch.devices.Slot;
import parksim.model.Ticks;

/** The advice that ends each warning of an answer that rests on the step's length. */
public final class ShorterStep {
    private static final String OPENING = "write 'step: ";

    private ShorterStep() {}

    public static String advice(Slot slot) {
        return advice(slot.step().to() - slot.step().from() > 5 * Ticks.MINUTE ? "5min" : "1min");
    }

    static String advice(String step) {
        return OPENING + step + "' to see what goes without";
    }

    public static boolean isAdvisedBy(String warning) {
        return warning.contains(OPENING);
    }
}
