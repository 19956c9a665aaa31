package parksim.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import parksim.app.Caller;
import parksim.app.Inputs;
import parksim.app.Invocation;
import parksim.app.Outcome;
import parksim.app.RowStore;
import parksim.app.Run;
import parksim.app.Schedule;
import parksim.app.Study;
import parksim.dispatch.UnboundedCostException;
import parksim.input.Loaded;
import parksim.input.ScenarioReader;
import parksim.input.text.BadInputException;
import parksim.scheduling.program.TooLargeException;
import parksim.search.ProgressMonitor;
import parksim.search.SearchContext;
import parksim.search.ThreadPool;
import parksim.solver.EngineChoice;
import parksim.study.Executor;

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
    private final Source source;
    private final long seed;
    private final int threads;

    /** What was loaded, as it was then. */
    private record Source(Path scenario, List<String> settings, Inputs inputs) {}

    private Parksim(Loaded loaded, Source source, long seed, int threads) {
        this.loaded = loaded;
        this.source = source;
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
            List<String> changes = List.of(settings);
            Loaded loaded = ScenarioReader.read(scenario, changes, null);
            return new Parksim(loaded, new Source(scenario, changes, Inputs.of(scenario, changes, loaded)), 1, 0);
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
        return new Parksim(loaded, source, other, threads);
    }

    /** The default, 0, is all cores. Results do not depend on it. */
    public Parksim withThreads(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("threads must not be negative");
        }
        return new Parksim(loaded, source, seed, count);
    }

    /** Replays the plan. */
    public Result run() {
        return compute("run", Map.of(), caller -> new Run(Run.Mode.RUN, 0, null, answer -> {}).execute(loaded, caller));
    }

    /** Searches for a plan under the scenario's {@code search} settings, and replays it. */
    public Result schedule() {
        return compute("schedule", Map.of(), caller -> new Schedule(false, 0).execute(loaded, caller));
    }

    /** Runs random futures. Their rows are held in memory. */
    public Result study(int replications) {
        if (replications < 1) {
            throw new IllegalArgumentException("a study needs a replication");
        }
        return compute("study", Map.of("--replications", List.of(Integer.toString(replications))), caller -> {
            Study study = new Study(
                    RowStore.inMemory(Executor.on(caller.context(false).threadPool())), caller);
            return study.replicate(
                    List.of(study.prepare("", loaded, null)), replications, true, design -> row -> false);
        });
    }

    /** Never stops the work, and leaves its remarks to the results. */
    private record Quiet(SearchContext always, Invocation invocation) implements Caller {
        @Override
        public SearchContext context(boolean stoppable) {
            return always;
        }

        @Override
        public void warn(String message) {
            invocation.warn(message);
        }
    }

    private Result compute(String command, Map<String, List<String>> options, Function<Caller, Outcome> use) {
        Invocation invocation = new Invocation(new Invocation.Request(
                command, List.of(source.scenario), seed, EngineChoice.AUTO, options, source.settings));
        invocation.read(source.inputs);
        loaded.warnings().forEach(invocation::warn);
        try (ThreadPool pool = new ThreadPool(threads)) {
            Caller caller =
                    new Quiet(new SearchContext(EngineChoice.AUTO, seed, pool, ProgressMonitor.NONE), invocation);
            return new Result(invocation.complete(use.apply(caller).results()), invocation.guarded());
        } catch (UnboundedCostException | TooLargeException | BadInputException mistake) {
            throw new InputException(String.valueOf(mistake.getMessage()), mistake);
        }
    }
}
