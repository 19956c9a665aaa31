package parksim.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.app.Outcome;
import parksim.app.Run;
import parksim.dispatch.Answer;
import parksim.input.Loaded;
import parksim.output.files.OutputPath;
import parksim.output.format.Content;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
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
            preprocessor = LeavesTheScenario.class,
            paramLabel = "FILE",
            description =
                    "Also writes the first optimisation in CPLEX LP format, as dispatch.lp among the results or as a new FILE.")
    @Nullable
    String lpFile;

    private @Nullable String lp;

    /** FILE may be left out, so a scenario that follows the option must not be taken for it. */
    static final class LeavesTheScenario implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete")
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean scenarioIsDue =
                    command.positionalParameters().get(0).stringValues().isEmpty();
            if (scenarioIsDue && !"=".equals(info.get("separator")) && !args.isEmpty() && isScenario(args.peek())) {
                args.push("");
            }
            return false;
        }

        private static boolean isScenario(String word) {
            return word.matches("(?i)[^-].*\\.ya?ml") || (!word.endsWith(".lp") && new File(word).isFile());
        }
    }

    abstract Run use(Consumer<Answer> onAnswer);

    @Override
    final Outcome execute() {
        Loaded loaded = load(file, List.of(), plan);

        require(
                lpFile == null || !loaded.scenario().park().energy().buses().isEmpty(),
                "--export-lp: the model has no buses, so nothing is optimised");
        if (lpFile != null && !lpFile.isEmpty()) {
            OutputPath.obstacleToNewFile(Path.of(lpFile))
                    .ifPresent(obstacle -> require(false, "--export-lp: " + obstacle));
        }
        Outcome outcome = use(answer -> lp = lpFile != null && lp == null ? answer.exportLp() : lp)
                .execute(loaded, this);
        return lp != null && "".equals(lpFile)
                ? new Outcome(outcome.results().withFile("dispatch.lp", Content.of(lp)), outcome.status())
                : outcome;
    }

    @Override
    final void published() throws IOException {
        if (lp != null && lpFile != null && !lpFile.isEmpty()) {
            OutputPath.writeNew(Path.of(lpFile), lp);
        }
    }
}
