package parksim.cosim;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.dispatch.Answer;
import parksim.solver.EngineChoice;

/**
 * How a run is made.
 *
 * @param chance the replication's draws; without it nothing is random
 * @param onAnswer sees every answer that is acted on
 */
public record RunOptions(EngineChoice engine, @Nullable Chance chance, Consumer<Answer> onAnswer) {
    public static RunOptions on(EngineChoice engine) {
        return new RunOptions(engine, null, answer -> {});
    }

    public RunOptions withChance(@Nullable Chance other) {
        return new RunOptions(engine, other, onAnswer);
    }

    public RunOptions watching(Consumer<Answer> watcher) {
        return new RunOptions(engine, chance, watcher);
    }
}
