package parksim.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parksim.production.Floor;
import parksim.production.Pauses;
import parksim.production.log.Metering;

/** Plays the floor to the window's end with only what is known, and keeps that for as long as it comes true. */
final class LookAhead {
    /** A large floor's look-ahead also stands through small surprises, for so many steps, while the draws stay this near. */
    private static final int MOST_STEPS = 12;

    private static final double NEAR = 0.05;

    private final WindowBuilder windows;
    private final boolean large;
    private final long step;
    private final List<Metering> kept = new ArrayList<>();
    private @Nullable Floor expected;
    private long playedAt;
    private boolean exact;
    private boolean approximated;

    LookAhead(WindowBuilder windows, boolean large, long step) {
        this.windows = windows;
        this.large = large;
        this.step = step;
    }

    /** Says that the floor has left the expected course. */
    void deviate() {
        exact = false;
    }

    /** Says that what is known of the future has changed. */
    void forget() {
        expected = null;
    }

    /** Whether an expectation was used although the floor had left it. */
    boolean approximated() {
        return approximated;
    }

    /** What is expected of a slot, if the floor has kept to its course. */
    Optional<Metering> expectedOf(long from, long to) {
        return kept.stream()
                .filter(draws -> expected != null && exact && draws.from() == from && draws.to() == to)
                .findFirst();
    }

    /** The draws expected from a trial's start to the window's end. */
    List<Metering> after(Trial trial) {
        long now = trial.draws().from();
        kept.removeIf(draws -> draws.to() <= now);
        boolean cameTrue = exact
                && trial.pauses().isEmpty()
                && !trial.surprised()
                && !kept.isEmpty()
                && kept.get(0).from() == now
                && kept.get(0).to() == trial.end();
        Floor floor = expected;
        if (floor == null || !(cameTrue || isNear(trial))) {
            floor = trial.expectation(Pauses.NONE);
            if (large) {
                floor.detach();
            }
            expected = floor;
            kept.clear();
            kept.add(trial.draws());
            playedAt = now;
            exact = trial.pauses().isEmpty();
        } else {
            approximated |= !cameTrue;
        }
        return playOn(floor, now, kept);
    }

    /** The same if some resources stayed paused. */
    List<Metering> after(Trial trial, Pauses stillPaused) {
        return playOn(trial.expectation(stillPaused), trial.draws().from(), new ArrayList<>(List.of(trial.draws())));
    }

    private boolean isNear(Trial trial) {
        if (!large || kept.isEmpty()) {
            return false;
        }
        long steps = trial.draws().from() / step - playedAt / step;
        double expectedKw = Arrays.stream(kept.get(0).mean().values()).sum();
        return steps == 0
                || (steps < MOST_STEPS
                        && Math.abs(Arrays.stream(trial.draws().mean().values()).sum() - expectedKw)
                                <= NEAR * expectedKw);
    }

    private List<Metering> playOn(Floor floor, long now, List<Metering> draws) {
        while (floor.now() < windows.windowEnd(now)) {
            draws.add(floor.advanceAndMeter(windows.slotEnd(floor.now(), now)));
        }
        return List.copyOf(draws);
    }
}
