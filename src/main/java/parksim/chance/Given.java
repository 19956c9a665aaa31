package parksim.chance;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Optional;
import parksim.model.Equipment;
import parksim.model.Failures;
import parksim.model.factory.Transfer;

/**
 * The condition that an element fails at random within the horizon. That depends on its first up time alone, so drawing
 * that time from the part of its law inside the horizon leaves all else as it was.
 *
 * @param chance of such a future, among all
 */
public record Given(String element, double chance, long horizon) implements Serializable {
    /** Below this, the inverse distributions are too coarse to draw from. */
    private static final double LEAST_CHANCE = 1e-12;

    /** Why futures cannot be conditioned on this element's failing, if they cannot. */
    public static Optional<String> obstacle(Equipment element, long horizon) {
        Failures failures = element.failures();
        if (failures == null) {
            return Optional.of("'" + element.name()
                    + "' has no 'failures', and so no law to draw from; give it some, or state a fault");
        }
        if (failures.workingClock() && !(element instanceof Transfer)) {
            return Optional.of(
                    "'" + element.name() + "' wears only while it works, so whether it fails depends on the whole run;"
                            + " write 'clock: calendar' in its failures, or use --sweep");
        }
        return of(element, horizon).chance < LEAST_CHANCE
                ? Optional.of("by its 'failures', '" + element.name() + "' all but never fails within the horizon")
                : Optional.empty();
    }

    /** For an element that has no {@link #obstacle}. */
    public static Given of(Equipment element, long horizon) {
        Failures failures = requireNonNull(element.failures());
        return new Given(
                element.name(), new RandomTimes(failures.upTime()).chanceUnder(failures.mtbf(), horizon), horizon);
    }
}
