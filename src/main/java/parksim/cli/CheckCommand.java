package parksim.cli;

import java.util.function.Consumer;
import parksim.app.Run;
import parksim.dispatch.Answer;
import picocli.CommandLine.Command;

/** The check command. */
@Command(
        name = "check",
        description = "Makes the same run, and gives a verdict with every violation; exit 1 if there is one.",
        footer = {"", "Example:", "  parksim check scenarios/semiconductor-120h-blackout.yaml"})
final class CheckCommand extends RunCommand {
    @Override
    Run use(Consumer<Answer> onAnswer) {
        return new Run(Run.Mode.CHECK, replication(), given, onAnswer);
    }
}
