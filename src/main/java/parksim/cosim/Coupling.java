package parksim.cosim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.dispatch.Answer;
import parksim.dispatch.Dispatcher;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.production.Floor;
import parksim.production.log.MeanDraws;

/**
 * Settles one slot between production and dispatch. It plays the slot on a copy of the floor to learn the real draws,
 * dispatches for them, and if supply falls short, pauses resources and tries again.
 */
final class Coupling {
    private final Floor floor;
    private final WindowBuilder windows;
    private final Dispatcher dispatcher;
    private final ParkState state;
    private final long horizon;
    private final Consumer<Answer> onAnswer;
    private @Nullable Answer standing;
    private int standingSlot;
    private int surprisesSeen;

    /** How a slot is to run. */
    record Decision(Set<String> paused, Setpoints setpoints) {}

    /** The slot as played on a copy of the floor, with these resources paused. */
    private record Trial(Set<String> paused, Floor floor, MeanDraws draws, Slot slot, boolean surprised) {
        double totalKw(int resource) {
            return draws.totalKw(resource);
        }
    }

    private record Outcome(Trial trial, Answer answer) {
        Set<String> paused() {
            return trial.paused;
        }
    }

    Coupling(
            Floor floor,
            WindowBuilder windows,
            Dispatcher dispatcher,
            ParkState state,
            long horizon,
            Consumer<Answer> onAnswer) {
        this.floor = floor;
        this.windows = windows;
        this.dispatcher = dispatcher;
        this.state = state;
        this.horizon = horizon;
        this.onAnswer = onAnswer;
    }

    /** {@code news} says that something outside the floor has changed the outlook. */
    Decision decide(long to, boolean news) {
        Trial unhindered = play(Set.of(), to);
        Setpoints planned = news ? null : stillStanding(unhindered);
        if (planned != null) {
            return new Decision(Set.of(), planned);
        }
        Outcome outcome = unstall(pauseUntilServed(unhindered, unhindered), unhindered);
        onAnswer.accept(outcome.answer);
        List<Slot> slots = outcome.answer.slots();
        standing = slots.get(slots.size() - 1).to() == horizon ? outcome.answer : null;
        standingSlot = 1;
        surprisesSeen = floor.surprises();
        return new Decision(outcome.paused(), outcome.answer.setpoints(0));
    }

    private Outcome pauseUntilServed(Trial first, Trial unhindered) {
        Outcome outcome = dispatch(first);
        while (!outcome.answer.paused().isEmpty()) {
            Set<String> paused = new LinkedHashSet<>(outcome.paused());
            paused.addAll(outcome.answer.paused());
            outcome = dispatch(play(paused, unhindered.slot.to()));
        }
        return spare(outcome, unhindered);
    }

    /** A pause is in vain if it starves those that it protects. Pausing them instead costs nothing, and may free the others. */
    private Outcome unstall(Outcome settled, Trial unhindered) {
        Trial trial = settled.trial;
        if (trial.paused.isEmpty()) {
            return settled;
        }
        Set<String> starved = new LinkedHashSet<>();
        for (int resource = 0; resource < trial.draws.resources(); resource++) {
            if (trial.totalKw(resource) == 0 && unhindered.totalKw(resource) > 0) {
                starved.add(windows.nameOf(resource));
            }
        }
        starved.removeAll(trial.paused);
        if (starved.isEmpty()) {
            return settled;
        }
        Outcome other = pauseUntilServed(play(starved, unhindered.slot.to()), unhindered);
        List<String> still =
                other.paused().stream().filter(name -> !starved.contains(name)).toList();
        return still.size() < trial.paused.size() && trial.paused.containsAll(still) ? other : settled;
    }

    /** The last answer's next slot, if its window reached the horizon's end and nothing unforeseen has happened. */
    private @Nullable Setpoints stillStanding(Trial trial) {
        if (standing == null
                || trial.surprised
                || floor.surprises() != surprisesSeen
                || !standing.slots().get(standingSlot).matches(trial.slot)) {
            return null;
        }
        Setpoints planned = standing.setpoints(standingSlot++);
        return planned.carriesProduction() ? planned : null;
    }

    /** Pausing one resource can starve another that was paused with it. Those that would then draw less get a second look. */
    private Outcome spare(Outcome settled, Trial unhindered) {
        Outcome best = settled;
        List<String> candidates = new ArrayList<>(settled.paused().size() > 1 ? settled.paused() : Set.of());
        Collections.reverse(candidates);
        for (String name : candidates) {
            Set<String> fewer = new LinkedHashSet<>(best.paused());
            fewer.remove(name);
            Trial trial = play(fewer, unhindered.slot.to());
            int resource = windows.indexOf(name);
            if (trial.totalKw(resource) < unhindered.totalKw(resource) - 1e-9) {
                Outcome outcome = dispatch(trial);
                best = outcome.answer.paused().isEmpty() ? outcome : best;
            }
        }
        return best;
    }

    private Trial play(Set<String> paused, long to) {
        Floor copy = floor.copy();
        int before = copy.surprises();
        copy.pause(paused);
        MeanDraws draws = copy.advanceAndMeter(to);
        return new Trial(
                paused, copy, draws, windows.slot(floor.now(), floor.now(), to, draws), copy.surprises() != before);
    }

    private Outcome dispatch(Trial trial) {
        return new Outcome(trial, dispatcher.optimise(windows.window(trial.slot, trial.draws, trial.floor), state));
    }
}
