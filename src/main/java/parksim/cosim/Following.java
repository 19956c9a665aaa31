package parksim.cosim;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parksim.dispatch.Answer;
import parksim.dispatch.Dispatcher;
import parksim.dispatch.StandingAnswer;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.model.Timing;
import parksim.model.scenario.Scenario;
import parksim.solver.Solver;

/**
 * Decides for how long an answer is followed, and gives its setpoints. One that reaches the horizon's end, or is a long plan, stands
 * while all comes true. In a random future, so does any window's, for half its length, unless the scenario sets a lookahead.
 */
public final class Following implements AutoCloseable {
    private final long horizon;
    private final long standsFor;
    private final ParkState state;
    private final Solver corrections;
    private final @Nullable Solver prices;
    /** Apart from the run's own, whose answers depend on what it has solved before. */
    private final Dispatcher pricing;

    private @Nullable StandingAnswer standing;

    Following(Scenario scenario, ParkState state, RunOptions options) {
        this.state = state;
        horizon = scenario.timing().horizon();
        standsFor = options.chance() == null ? 0 : inRandomFutures(scenario);
        corrections = Solver.open(options.engine());
        prices = options.prices() ? Solver.open(options.engine()) : null;
        pricing = new Dispatcher(options.engine());
    }

    /** For how long a window's answer may stand in a random future; 0 if each step is optimised anew. */
    public static long inRandomFutures(Scenario scenario) {
        Timing timing = scenario.timing();
        return scenario.operating().longView() && timing.horizon() > timing.lookahead() ? timing.lookahead() / 2 : 0;
    }

    Dispatcher.Purpose purpose() {
        return standsFor > 0 ? Dispatcher.Purpose.STANDING : Dispatcher.Purpose.WINDOW;
    }

    void forget() {
        standing = null;
    }

    /** Says that the forecast or the floor has changed course. An answer that is corrected was made after the floor did. */
    void learn() {
        standing = standing != null && standing.corrects() ? standing : null;
    }

    void follow(Answer longPlan) {
        standing = StandingAnswer.whileExact(longPlan, 0);
    }

    /** Returns the setpoints of its first slot. */
    Setpoints adopt(Answer answer) {
        List<Slot> slots = answer.slots();
        boolean last = slots.get(slots.size() - 1).to() == horizon;
        if (standsFor > 0 && answer.isFirm()) {
            standing = StandingAnswer.corrected(
                    answer, last ? horizon : slots.get(0).from() + standsFor, corrections);
        } else {
            standing = last ? StandingAnswer.whileExact(answer, 1) : null;
        }
        return prices == null ? answer.setpoints(0) : answer.priced(0, prices);
    }

    /** The setpoints that stand for a slot, if any do. */
    Optional<Setpoints> next(Slot slot) {
        StandingAnswer own = standing;
        return own == null
                ? Optional.empty()
                : own.follow(slot)
                        .filter(Setpoints::carriesProduction)
                        .map(set -> prices == null
                                ? set
                                : own.priced(set, prices, window -> pricing.optimise(window, state)));
    }

    @Override
    public void close() {
        corrections.close();
        pricing.close();
        if (prices != null) {
            prices.close();
        }
    }
}
