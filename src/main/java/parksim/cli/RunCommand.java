package parksim.cli;

import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.cosim.Replay;
import parksim.cosim.RunOptions;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.scheduling.Runner;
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
    Replay play(Scenario scenario, Search search, RunOptions options) {
        require(replication == null || replication >= 1, "--replication counts from 1");
        RunOptions own = options.withChance(replication == null ? null : new Chance(seed, replication));
        return Runner.replay(scenario, search, own, tools(false));
    }
}
