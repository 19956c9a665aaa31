package parksim.cli;

import parksim.cosim.RunResult;
import parksim.output.files.Results;
import parksim.output.text.RunText;
import picocli.CommandLine.Command;

/** The check command. */
@Command(
        name = "check",
        description = "Makes the same run, and gives a verdict with every violation; exit 1 if there is one.",
        footer = {"", "Example:", "  parksim check scenarios/semiconductor-120h-blackout.yaml"})
final class CheckCommand extends RunCommand {
    @Override
    Outcome judge(RunResult run, Results results) {
        return new Outcome(results.withText(RunText.check(run)), run.feasible() ? 0 : Main.VIOLATIONS);
    }
}
