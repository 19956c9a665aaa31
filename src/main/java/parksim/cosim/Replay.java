package parksim.cosim;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An audited run.
 *
 * @param replannedAt the times at which it adopted a new plan
 * @param slipping where the scenario asks for replanning, the run that lets the plan slip instead
 */
public record Replay(RunResult run, List<Long> replannedAt, @Nullable RunResult slipping) {
    public Replay(RunResult run) {
        this(run, List.of(), null);
    }
}
