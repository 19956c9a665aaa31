package parksim.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.app.Run;
import parksim.dispatch.Answer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The run command. */
@Command(
        name = "run",
        description = "Replays the plan, dispatching every step and meeting weather and faults as they come.",
        footer = {
            "",
            "Examples:",
            "  parksim run scenarios/semiconductor-120h.yaml",
            "  parksim run park.yaml --plan mine.csv --set lookahead=48h"
        })
class RunCommand extends ReplayCommand {
    @Option(
            names = "--replication",
            paramLabel = "N",
            description = "Replays replication N of a study, with its random draws.")
    @Nullable
    Long replication;

    @Option(
            names = "--given",
            paramLabel = "ELEMENT",
            description = "With --replication, replays a future of a study that had this option.")
    @Nullable
    String given;

    final long replication() {
        require(given == null || replication != null, "--given goes with --replication");
        require(replication == null || replication >= 1, "--replication counts from 1");
        return replication == null ? 0 : replication;
    }

    @Override
    Run use(Consumer<Answer> onAnswer) {
        return new Run(Run.Mode.RUN, replication(), given, onAnswer);
    }
}
