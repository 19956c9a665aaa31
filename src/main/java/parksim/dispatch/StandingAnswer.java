package parksim.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.Window;
import parksim.dispatch.rules.Formulation;
import parksim.model.Ticks;
import parksim.solver.Solution;
import parksim.solver.Solver;
import parksim.solver.sensitivity.Correction;

/** An answer that is followed slot by slot, for as long as each comes as it was foreseen. */
public final class StandingAnswer {

    /** A correction is refused if it may lose more than this share of what the slot typically costs. */
    private static final double MOST_LOSS = 0.03;

    private final Answer answer;
    private final long until;
    private final @Nullable Solver corrections;
    private @Nullable Correction correction;
    private Solution solution;
    private int next;

    private StandingAnswer(Answer answer, int first, long until, @Nullable Solver corrections) {
        this.answer = answer;
        this.until = until;
        this.corrections = corrections;
        solution = answer.solution();
        next = first;
    }

    /** To its last slot, unless the weather differs at all. */
    public static StandingAnswer whileExact(Answer answer, int first) {
        return new StandingAnswer(answer, first, Ticks.NEVER, null);
    }

    /** From its second slot until a time, with each slot corrected for the sun and wind that came. */
    public static StandingAnswer corrected(Answer answer, long until, Solver corrections) {
        return new StandingAnswer(answer, 1, until, corrections);
    }

    /** Whether a change of weather need not end it. */
    public boolean corrects() {
        return corrections != null;
    }

    /** The next slot's setpoints, or nothing if the window must be optimised anew. */
    public Optional<Setpoints> follow(Slot real) {
        if (real.from() >= until || next >= answer.slots().size()) {
            return Optional.empty();
        }
        Slot foreseen = answer.slots().get(next);
        if (foreseen.matches(real)) {
            return Optional.of(answer.formulation().setpoints(solution, next++));
        }
        boolean weatherAlone =
                foreseen.withPowers(real.availableKw(), foreseen.drawKw()).matches(real);
        return corrections != null && weatherAlone && correct(real, corrections)
                ? Optional.of(answer.formulation().setpoints(solution, next++).inWeatherOf(real))
                : Optional.empty();
    }

    private boolean correct(Slot real, Solver solver) {
        Formulation formulation = answer.formulation();
        correction = correction == null ? new Correction(answer.program(), solution) : correction;
        Optional<Solution> corrected = correction
                .solve(solution, formulation.columnsOfSlot(next), formulation.renewableLimits(next, real), solver)
                .filter(found -> found.possibleSaving() <= MOST_LOSS * formulation.typicalCost(next))
                .map(Correction.Corrected::solution)
                .filter(found -> !formulation.refine(found) && !formulation.outgrewReach(found));
        solution = corrected.orElse(solution);

        return corrected.isPresent();
    }

    /** The setpoints that were last followed, with exact marginal prices. After a correction, those take a window of their own. */
    public Setpoints priced(Setpoints followed, Solver solver, Function<Window, Answer> optimiser) {
        if (correction == null) {
            return answer.priced(next - 1, solver);
        }
        List<Slot> left =
                new ArrayList<>(answer.slots().subList(next - 1, answer.slots().size()));
        left.set(0, followed.slot());
        return followed.withPricesOf(
                optimiser.apply(Window.of(left).within(answer.plan())).priced(0, solver));
    }
}
