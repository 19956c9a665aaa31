package parksim.cli;

import parksim.audit.Audit;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.input.Loaded;
import parksim.model.Scenario;
import picocli.CommandLine.Command;

/** The dispatch command. */
@Command(
        name = "dispatch",
        description = "Optimises the whole horizon at once, knowing everything: the floor for run's cost.",
        footer = {"", "Example:", "  parksim dispatch scenarios/semiconductor-120h.yaml --export-lp"})
final class DispatchCommand extends ReplayCommand {
    @Override
    Played play(Scenario scenario, Loaded loaded, RunOptions options) {
        return new Played(Audit.passed(CoSimulation.dispatch(scenario, options)));
    }
}
