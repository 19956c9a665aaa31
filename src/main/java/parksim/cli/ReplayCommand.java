package parksim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.cosim.Replay;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.input.Loaded;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.output.ReplayOutput;
import parksim.output.files.Results;
import parksim.output.format.Content;
import parksim.scheduling.Runner;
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

    abstract Replay play(Scenario scenario, Search search, RunOptions options);

    Outcome judge(RunResult run, Results results) {
        return new Outcome(results, 0);
    }

    @Override
    final Outcome execute() throws IOException {
        Loaded loaded = load(file, List.of(), plan);
        folder(List.of());
        require(
                lpFile == null || !loaded.scenario().park().energy().buses().isEmpty(),
                "--export-lp: the model has no buses, so nothing is optimised");
        require(
                lpFile == null || lpFile.isEmpty() || !Files.exists(Path.of(lpFile)),
                "--export-lp: " + lpFile + " exists; name a new file");
        RunOptions options =
                RunOptions.on(engine).watching(answer -> lp = lpFile != null && lp == null ? answer.exportLp() : lp);
        Scenario scenario = Runner.planned(loaded.scenario(), loaded.search(), tools(false));
        Replay replay = play(scenario, loaded.search(), options);
        Results results = ReplayOutput.of(replay, loaded.search());
        return judge(
                replay.run(),
                lp != null && "".equals(lpFile) ? results.withFile("dispatch.lp", Content.of(lp)) : results);
    }

    @Override
    final void published() throws IOException {
        if (lp != null && lpFile != null && !lpFile.isEmpty()) {
            Files.writeString(Path.of(lpFile), lp, StandardOpenOption.CREATE_NEW);
        }
    }
}
