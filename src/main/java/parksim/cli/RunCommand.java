package parksim.cli;

import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.input.Loaded;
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

    @Override
    RunResult play(Loaded loaded, RunOptions options) {
        require(replication == null || replication >= 1, "--replication counts from 1");
        return CoSimulation.run(
                loaded.scenario(), options.withChance(replication == null ? null : new Chance(seed, replication)));
    }
}
