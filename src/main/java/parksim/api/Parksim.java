package parksim.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import parksim.cosim.RunOptions;
import parksim.dispatch.UnboundedCostException;
import parksim.input.Loaded;
import parksim.input.ScenarioReader;
import parksim.input.text.BadInputException;
import parksim.model.scenario.Scenario;
import parksim.output.ReplayOutput;
import parksim.output.ScheduleOutput;
import parksim.output.StudyOutput;
import parksim.output.files.Results;
import parksim.scheduling.Runner;
import parksim.scheduling.ScheduleResult;
import parksim.scheduling.program.TooLargeException;
import parksim.search.ProgressMonitor;
import parksim.search.SearchContext;
import parksim.search.ThreadPool;
import parksim.solver.EngineChoice;
import parksim.study.Case;
import parksim.study.Executor;
import parksim.study.Experiment;
import parksim.study.Replications;
import parksim.study.Rows;

/**
 * A loaded scenario. It is immutable, may be shared between threads, and gives what the command line gives.
 *
 * <pre>{@code
 * Result run = Parksim.load(Path.of("scenario.yaml"), "lookahead=48h").run();
 * double cost = run.figure("cost.total");
 * }</pre>
 */
public final class Parksim {
    private final Loaded loaded;
    private final long seed;
    private final int threads;

    private Parksim(Loaded loaded, long seed, int threads) {
        this.loaded = loaded;
        this.seed = seed;
        this.threads = threads;
    }

    /**
     * Reads a scenario. Each setting is a {@code path=value}, as {@code --set} takes.
     *
     * @throws InputException listing every mistake
     */
    public static Parksim load(Path scenario, String... settings) {
        try {
            return new Parksim(ScenarioReader.read(scenario, List.of(settings), null), 1, 0);
        } catch (BadInputException mistake) {
            throw new InputException(String.valueOf(mistake.getMessage()), mistake);
        }
    }

    /** What the reader found doubtful. */
    public List<String> warnings() {
        return loaded.warnings();
    }

    /** The default is 1. */
    public Parksim withSeed(long other) {
        return new Parksim(loaded, other, threads);
    }

    /** The default, 0, is all cores. Results do not depend on it. */
    public Parksim withThreads(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("threads must not be negative");
        }
        return new Parksim(loaded, seed, count);
    }

    /** Replays the plan. */
    public Result run() {
        return compute(context -> ReplayOutput.of(
                Runner.replay(planned(context), loaded.search(), RunOptions.on(context.engine()), context),
                loaded.search()));
    }

    /** Searches for a plan under the scenario's {@code search} settings, and replays it. */
    public Result schedule() {
        return compute(
                context -> ScheduleOutput.of(ScheduleResult.find(loaded.scenario(), loaded.search(), false, context)));
    }

    /** Runs random futures. Their rows are held in memory. */
    public Result study(int replications) {
        if (replications < 1) {
            throw new IllegalArgumentException("a study needs a replication");
        }
        return compute(context -> {
            Replications study = new Replications(
                    List.of(new Case("", planned(context), loaded.search())), 1, replications, context);
            List<Experiment.Row> rows = new ArrayList<>();
            Executor.on(context.threadPool()).run(study, 0, rows::add);
            return StudyOutput.of(study, Rows.of(rows));
        });
    }

    private Scenario planned(SearchContext context) {
        return Runner.planned(loaded.scenario(), loaded.search(), context);
    }

    private Result compute(Function<SearchContext, Results> work) {
        try (ThreadPool threadPool = new ThreadPool(threads)) {
            return new Result(
                    work.apply(new SearchContext(EngineChoice.AUTO, seed, threadPool, ProgressMonitor.NONE)),
                    loaded.files());
        } catch (UnboundedCostException | TooLargeException mistake) {
            throw new InputException(String.valueOf(mistake.getMessage()), mistake);
        }
    }
}
