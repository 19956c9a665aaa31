package parksim.cli;

import java.util.function.Consumer;
import parksim.app.Run;
import parksim.dispatch.Answer;
import picocli.CommandLine.Command;

/** The dispatch command. */
@Command(
        name = "dispatch",
        description = "Optimises the whole horizon at once, knowing everything: the floor for run's cost.",
        footer = {"", "Example:", "  parksim dispatch scenarios/semiconductor-120h.yaml --export-lp"})
final class DispatchCommand extends ReplayCommand {
    @Override
    Run use(Consumer<Answer> onAnswer) {
        return new Run(Run.Mode.DISPATCH, 0, onAnswer);
    }
}
