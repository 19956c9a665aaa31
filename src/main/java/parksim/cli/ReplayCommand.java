package parksim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.app.Outcome;
import parksim.app.Run;
import parksim.dispatch.Answer;
import parksim.input.Loaded;
import parksim.output.format.Content;
import picocli.CommandLine.Option;

/** What run, check and dispatch have in common. */
abstract class ReplayCommand extends ScenarioCommand {

    @Option(names = "--plan", paramLabel = "FILE", description = "A plan to use instead of the scenario's.")
    @Nullable
    Path plan;

    @Option(
            names = "--export-lp",
            arity = "0..1",
            fallbackValue = "",
            paramLabel = "FILE",
            description =
                    "Also writes the first optimisation in CPLEX LP format, as dispatch.lp among the results or as a new FILE.")
    @Nullable
    String lpFile;

    private @Nullable String lp;

    abstract Run use(Consumer<Answer> onAnswer);

    @Override
    final Outcome execute() {
        Loaded loaded = load(file, List.of(), plan);

        require(
                lpFile == null || !loaded.scenario().park().energy().buses().isEmpty(),
                "--export-lp: the model has no buses, so nothing is optimised");
        require(
                lpFile == null || lpFile.isEmpty() || !Files.exists(Path.of(lpFile)),
                "--export-lp: " + lpFile + " exists; name a new file");
        Outcome outcome = use(answer -> lp = lpFile != null && lp == null ? answer.exportLp() : lp)
                .execute(loaded, this);
        return lp != null && "".equals(lpFile)
                ? new Outcome(outcome.results().withFile("dispatch.lp", Content.of(lp)), outcome.status())
                : outcome;
    }

    @Override
    final void published() throws IOException {
        if (lp != null && lpFile != null && !lpFile.isEmpty()) {
            Files.writeString(Path.of(lpFile), lp, StandardOpenOption.CREATE_NEW);
        }
    }
}
