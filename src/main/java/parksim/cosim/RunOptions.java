package parksim.cosim;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.dispatch.Answer;
import parksim.dispatch.Precedents;
import parksim.model.factory.Plan;
import parksim.solver.Effort;
import parksim.solver.EngineChoice;

/**
 * How a run is made.
 *
 * @param chance the replication's draws; without it nothing is random
 * @param onAnswer sees every answer that is acted on
 * @param effort when a search for on/off decisions may stop
 * @param prices whether marginal prices are made exact, for a run that shows them
 */
public record RunOptions(
        EngineChoice engine,
        @Nullable Chance chance,
        Consumer<Answer> onAnswer,
        @Nullable Replanner replanner,
        Effort effort,
        boolean prices,
        Precedents precedents) {

    /** Is asked after each unannounced fault whether the work not yet begun should be done otherwise. */
    public interface Replanner {
        Optional<Plan> replan(Situation situation);
    }

    public static RunOptions on(EngineChoice engine) {
        return new RunOptions(engine, null, answer -> {}, null, Effort.EXACT, true, Precedents.NONE);
    }

    public RunOptions withoutPrices() {
        return new RunOptions(engine, chance, onAnswer, replanner, effort, false, precedents);
    }

    public RunOptions with(Precedents other) {
        return new RunOptions(engine, chance, onAnswer, replanner, effort, prices, other);
    }

    public RunOptions withEffort(Effort other) {
        return new RunOptions(engine, chance, onAnswer, replanner, other, prices, precedents);
    }

    public RunOptions withChance(@Nullable Chance other) {
        return new RunOptions(engine, other, onAnswer, replanner, effort, prices, precedents);
    }

    public RunOptions watching(Consumer<Answer> watcher) {
        return new RunOptions(engine, chance, watcher, replanner, effort, prices, precedents);
    }

    public RunOptions replanning(@Nullable Replanner other) {
        return new RunOptions(engine, chance, onAnswer, other, effort, prices, precedents);
    }
}
