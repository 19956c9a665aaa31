package parksim.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import parksim.dispatch.Answer;
import parksim.dispatch.program.Claim;
import parksim.dispatch.program.Rank;
import parksim.dispatch.program.Window;
import parksim.model.Ticks;
import parksim.model.factory.Machine;
import parksim.production.Floor;
import parksim.production.Pauses;
import parksim.production.log.Metering;

/** Finds who must pause in the present slot, by dispatching for one trial after another. */
final class Shortage {
    /** Work that is paused goes on only if it can for a minute, or it would start and stop as fast as a store refills. */
    private static final long LEAST_RESUMED = Ticks.MINUTE;

    /** Ramps can let a part end early again and again. A part that only continues such a one must last this long. */
    private static final long LEAST_CONTINUED = 5 * Ticks.MINUTE;

    /** On a large floor, a part is no shorter than this. */
    private static final long LEAST_PART = Ticks.MINUTE;

    private static final int MOST_SECANTS = 8;

    private final Floor floor;
    private final Coupling.Means means;
    private final long to;
    private final boolean inParts;
    private final Restarts restarts;

    /** Who has a restart ahead, and either asks for the power of its work or is known not to get it. */
    record Restarts(List<Integer> probed, List<Integer> refused) {
        static final Restarts NONE = new Restarts(List.of(), List.of());
    }

    /** A trial and the dispatch for it, and whether it ends because stored energy does. */
    record Outcome(Trial trial, Answer answer, boolean runsOut) {
        Outcome(Trial trial, Answer answer) {
            this(trial, answer, false);
        }

        Pauses pauses() {
            return trial.pauses();
        }
    }

    /** With {@code inParts}, a trial ends as soon as a draw changes, so that its mean is the draw at every instant. */
    Shortage(Floor floor, Coupling.Means means, long to, boolean inParts, Restarts restarts) {
        this.restarts = restarts;
        this.floor = floor;
        this.means = means;
        this.to = to;
        this.inParts = inParts;
    }

    /** The dispatch that serves all who are not paused. {@code before} are the pauses so far, which lasted until energy {@code ranOut} or else until an event. */
    Outcome settle(Outcome unhindered, Pauses before, boolean ranOut) {
        if (unhindered.answer.paused().isEmpty()) {
            return unhindered;
        }
        Outcome outcome = decide(unhindered);
        return inParts && hasStoredEnergy(unhindered) ? untilEnergyRunsOut(outcome, before, ranOut) : outcome;
    }

    /** Those of the probed whose work could not be powered. */
    List<Integer> refusedRestarts() {
        Set<Integer> paused = pauseUntilServed(dispatch(play(Pauses.NONE)), means.lookAhead()::after)
                .pauses()
                .work();
        return restarts.probed.stream().filter(paused::contains).toList();
    }

    private Trial play(Pauses pauses, long end) {
        return Trial.play(floor, pauses.with(restarts.refused, List.of()), end, restarts.probed);
    }

    private Outcome decide(Outcome unhindered) {
        Outcome outcome = pauseUntilServed(unhindered, means.lookAhead()::after);
        if (means.large()) {
            return outcome;
        }
        outcome = spare(outcome, unhindered);
        outcome = inParts ? outcome : pauseTheStarvedInstead(outcome, unhindered.trial);
        return hasStoredEnergy(unhindered) ? keepNothingForTheStarved(outcome, unhindered.trial) : outcome;
    }

    private static boolean hasStoredEnergy(Outcome outcome) {
        return outcome.answer.setpoints(0).devices().stream()
                .anyMatch(device -> device.stored().isPresent());
    }

    Trial play(Pauses pauses) {
        Trial trial = play(pauses, to);
        long end = Math.max(trial.draws().steadyUntil(), means.large() ? floor.now() + LEAST_PART : 0);
        return inParts && end < to ? play(pauses, end) : trial;
    }

    Outcome dispatch(Trial trial) {
        return dispatch(trial, means.lookAhead()::after);
    }

    /** Where a part is too long to be steady, each resource must be able to draw its highest throughout. */
    private Outcome dispatch(Trial trial, Function<Trial, List<Metering>> ahead) {
        List<Metering> expected = ahead.apply(trial);
        if (inParts && !trial.draws().steady()) {
            Answer highest = optimise(trial.draws().atHighest(), expected, false);
            if (!highest.paused().isEmpty()) {
                return new Outcome(trial, highest);
            }
        }
        return new Outcome(trial, optimise(trial.draws(), expected, false));
    }

    private Answer optimise(Metering present, List<Metering> expected, boolean divisible) {
        return means.dispatcher().optimise(window(present, expected, divisible), means.state(), means.purpose());
    }

    Window window(Trial trial) {
        return window(trial.draws(), means.lookAhead().after(trial), false);
    }

    private Window window(Metering present, List<Metering> expected, boolean divisible) {
        IntPredicate underWay = resource -> inParts && floor.isAtWork(resource);
        return means.windows()
                .window(present, underWay, expected, divisible)
                .within(means.longView().planAt(floor.now()));
    }

    private Outcome pauseUntilServed(Outcome first, Function<Trial, List<Metering>> ahead) {
        Outcome outcome = first;
        while (!outcome.answer.paused().isEmpty()) {
            List<Claim> paused = outcome.answer.paused();
            Pauses more = outcome.pauses().with(resources(paused, false), resources(paused, true));
            if (outcome.pauses().includes(more)) {
                throw new IllegalStateException(paused.get(0).name() + " draws although it is paused");
            }
            outcome = dispatch(
                    play(means.large() ? more.with(idleBeside(more.work(), outcome.trial), List.of()) : more), ahead);
        }
        return outcome;
    }

    /** A lot that a paused machine leaves in the queue would go to the next of its work centre, one round after another. */
    private List<Integer> idleBeside(Set<Integer> paused, Trial trial) {
        IntFunction<String> centre = each -> means.resources().get(each) instanceof Machine machine
                ? machine.centre()
                : means.resources().get(each).name();
        Set<String> centres = paused.stream().map(centre::apply).collect(Collectors.toSet());
        return IntStream.range(0, means.resources().size())
                .filter(each -> centres.contains(centre.apply(each)) && !floor.isBusy(each) && !works(trial, each))
                .boxed()
                .toList();
    }

    private static List<Integer> resources(List<Claim> claims, boolean standby) {
        return claims.stream()
                .filter(claim -> claim.standby() == standby)
                .map(Claim::resource)
                .toList();
    }

    /** Pausing one resource can starve another that was paused with it. Those that would then draw less get a second look. */
    private Outcome spare(Outcome settled, Outcome unhindered) {
        Outcome best = settled;
        List<Integer> candidates = new ArrayList<>(settled.pauses().work());
        candidates.sort(Comparator.<Integer, Rank>comparing(means::rank).reversed());
        for (int resource : candidates.size() > 1 ? candidates : List.<Integer>of()) {
            Trial trial = play(best.pauses().without(resource));
            if (trial.totalKw(resource) < unhindered.trial.totalKw(resource) - 1e-9) {
                Outcome outcome = dispatch(trial);
                best = outcome.answer.paused().isEmpty() ? outcome : best;
            }
        }
        return best;
    }

    /** A pause is in vain if it starves those that it protects. Pausing them instead costs nothing, and may free the others. */
    private Outcome pauseTheStarvedInstead(Outcome settled, Trial unhindered) {
        Set<Integer> paused = settled.pauses().work();
        List<Integer> starved = IntStream.range(0, unhindered.draws().mean().resources())
                .filter(resource ->
                        !paused.contains(resource) && !works(settled.trial, resource) && works(unhindered, resource))
                .boxed()
                .toList();
        if (paused.isEmpty() || starved.isEmpty()) {
            return settled;
        }
        Outcome other =
                pauseUntilServed(dispatch(play(Pauses.NONE.with(starved, List.of()))), means.lookAhead()::after);
        List<Integer> still = other.pauses().work().stream()
                .filter(resource -> !starved.contains(resource))
                .toList();
        return still.size() < paused.size() && paused.containsAll(still) ? other : settled;
    }

    private static boolean works(Trial trial, int resource) {
        return trial.totalKw(resource) > trial.draws().idle().totalKw(resource) + 1e-9;
    }

    /** Energy is kept in vain for later work that only the paused can feed. So the window is tried without that work. */
    private Outcome keepNothingForTheStarved(Outcome settled, Trial unhindered) {
        Rank lowest = settled.pauses().work().stream()
                .map(means::rank)
                .min(Comparator.naturalOrder())
                .orElse(null);
        if (lowest == null
                || IntStream.range(0, unhindered.draws().mean().resources())
                        .noneMatch(each -> means.rank(each).compareTo(lowest) > 0)) {
            return settled;
        }
        List<Integer> last = settled.pauses().work().stream()
                .filter(each -> means.rank(each).equals(lowest))
                .toList();
        List<Metering> without = means.lookAhead().after(settled.trial, Pauses.NONE.with(last, List.of()));
        if (kwhAbove(lowest, without) >= kwhAbove(lowest, means.lookAhead().after(unhindered)) * (1 - 1e-9)) {
            return settled;
        }
        Outcome other = pauseUntilServed(dispatch(unhindered, trial -> without), trial -> without);
        Set<Integer> still = other.pauses().work();
        return still.size() < settled.pauses().work().size()
                        && settled.pauses().work().containsAll(still)
                ? other
                : settled;
    }

    private double kwhAbove(Rank rank, List<Metering> expected) {
        return IntStream.range(0, means.resources().size())
                .filter(resource -> means.rank(resource).compareTo(rank) > 0)
                .mapToDouble(resource -> expected.stream()
                        .mapToDouble(draws -> draws.mean().totalKw(resource) * Ticks.hours(draws.to() - draws.from()))
                        .sum())
                .sum();
    }

    /** Who cannot be carried through the whole part may still be carried through its beginning. */
    private Outcome untilEnergyRunsOut(Outcome whole, Pauses before, boolean ranOut) {
        long shortest = floor.now() + (before.includes(whole.pauses()) ? LEAST_RESUMED : Ticks.SECOND);
        if (whole.trial.end() <= shortest || !means.holdsEnergy(whole.answer.setpoints(0))) {
            return whole;
        }
        Shortage brief = new Shortage(floor, means, shortest, true, restarts);
        Outcome first = brief.dispatch(brief.play(Pauses.NONE));
        Pauses pauses = first.answer.paused().isEmpty()
                ? first.pauses()
                : brief.decide(first).pauses();
        if (pauses.includes(whole.pauses())) {
            return whole;
        }
        shortest = ranOut && before.includes(pauses) ? floor.now() + LEAST_CONTINUED : shortest;
        long end = runsOutAt(play(pauses), shortest);
        for (long tried : new long[] {end, end - 1, end - Ticks.SECOND}) {
            Outcome outcome = tried < shortest ? null : dispatch(play(pauses, tried));
            if (outcome != null && outcome.answer.paused().isEmpty()) {
                return new Outcome(outcome.trial, outcome.answer, true);
            }
        }
        return whole;
    }

    /** What is lacking grows with the part's length, ever more steeply, so secants from the far side close in on its zero. */
    private long runsOutAt(Trial longest, long shortest) {
        long end = longest.end();
        double lackKwh = lackKwh(longest);
        double kwhPerTick = Arrays.stream(longest.draws().highest().values()).sum() / Ticks.HOUR;
        for (int i = 0; i < MOST_SECANTS && kwhPerTick > 0 && lackKwh > 1e-3 * kwhPerTick; i++) {
            long earlier = (long) Math.floor(end - lackKwh / kwhPerTick + 1e-3);
            if (earlier < shortest || earlier == end) {
                return earlier;
            }
            double less = lackKwh(play(longest.pauses(), earlier));
            kwhPerTick = (lackKwh - less) / (end - earlier);
            lackKwh = less;
            end = earlier;
        }
        return end;
    }

    private double lackKwh(Trial trial) {
        Metering draws = trial.draws().steady() ? trial.draws() : trial.draws().atHighest();
        return optimise(draws, means.lookAhead().after(trial), true).pausedKw()
                * Ticks.hours(trial.end() - floor.now());
    }
}
