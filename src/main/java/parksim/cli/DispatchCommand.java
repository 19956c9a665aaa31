package parksim.cli;

import parksim.audit.Audit;
import parksim.cosim.CoSimulation;
import parksim.cosim.Replay;
import parksim.cosim.RunOptions;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import picocli.CommandLine.Command;

/** The dispatch command. */
@Command(
        name = "dispatch",
        description = "Optimises the whole horizon at once, knowing everything: the floor for run's cost.",
        footer = {"", "Example:", "  parksim dispatch scenarios/semiconductor-120h.yaml --export-lp"})
final class DispatchCommand extends ReplayCommand {
    @Override
    Replay play(Scenario scenario, Search search, RunOptions options) {
        return new Replay(Audit.passed(CoSimulation.dispatch(scenario, options)));
    }
}
