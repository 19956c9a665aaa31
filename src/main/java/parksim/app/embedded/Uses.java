package parksim.app.embedded;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import parksim.app.Caller;
import parksim.app.Invocation;
import parksim.app.Outcome;
import parksim.app.Price;
import parksim.app.Run;
import parksim.app.Schedule;
import parksim.app.Size;
import parksim.app.Study;
import parksim.dispatch.UnboundedCostException;
import parksim.input.text.BadInputException;
import parksim.model.scenario.Pricing;
import parksim.model.scenario.Sizing;
import parksim.output.files.Results;
import parksim.pareto.Swarm;
import parksim.scheduling.program.TooLargeException;
import parksim.search.ProgressMonitor;
import parksim.search.SearchContext;
import parksim.search.ThreadPool;
import parksim.sizing.Sizer;
import parksim.solver.EngineChoice;
import parksim.study.Replications;
import parksim.study.Sweep;

/**
 * Each use, with the options that the command of its name would have been given. When the monitor says stop, a search gives
 * its best so far and a study the futures that it has; anything else throws {@link CancellationException}.
 *
 * @param threads 0 for all cores
 */
public record Uses(ScenarioSource source, long seed, int threads, ProgressMonitor monitor) {
    /** Results, with the call that they came from. */
    public record Done(Results bare, Invocation invocation) {
        public Results toShow() {
            return invocation.withWarnings(bare);
        }

        public Results toWrite() {
            return invocation.complete(bare);
        }
    }

    public Done run() {
        return replay("run", Run.Mode.RUN);
    }

    public Done dispatch() {
        return replay("dispatch", Run.Mode.DISPATCH);
    }

    private Done replay(String command, Run.Mode mode) {
        return compute(command, Map.of(), caller -> new Run(mode, 0, null, answer -> cancelIf(monitor.stopped()))
                .execute(source.loaded(), caller));
    }

    public Done schedule() {
        return compute("schedule", Map.of(), caller -> new Schedule(false, 0).execute(source.loaded(), caller));
    }

    public Done study(int replications) {
        return compute("study", Map.of("--replications", List.of(Integer.toString(replications))), caller -> {
            RowsInMemory rows = new RowsInMemory(caller.context(false).threadPool(), monitor, true);
            Study study = new Study(rows, caller);
            Outcome outcome = study.replicate(
                    List.of(study.prepare("", source.loaded(), null)),
                    replications,
                    Replications.Depth.CAUSES,
                    design -> row -> false);
            return rows.isWhole()
                    ? outcome
                    : new Outcome(
                            outcome.results()
                                    .cutShort("The study was stopped before all its " + replications
                                            + " futures were run."),
                            outcome.status());
        });
    }

    public Done sweep(SweepChoice choice) {
        Sweep.Settings settings = choice.settings(source.loaded().scenario());
        return compute("study", choice.options(), caller -> {
            Study study = new Study(new RowsInMemory(caller.context(false).threadPool(), monitor, false), caller);
            return study.sweep(study.prepare("", source.loaded(), null), settings);
        });
    }

    /** Exactly where that applies, and otherwise by the genetic method at its usual size. */
    public Done size(@Nullable Integer points) {
        Sizing sizing = section(source.loaded().sizing(), "sizing");
        return compute(
                "size", points == null ? Map.of() : Map.of("--points", List.of(points.toString())), caller -> new Size(
                                null, new Sizer.Effort(100, 300, points == null ? Sizer.usualPoints(sizing) : points))
                        .execute(source.loaded(), sizing, caller));
    }

    public Done price(int population, int iterations) {
        Pricing pricing = section(source.loaded().pricing(), "pricing");
        return compute(
                "price",
                Map.of(
                        "--population",
                        List.of(Integer.toString(population)),
                        "--generations",
                        List.of(Integer.toString(iterations))),
                caller -> new Price(Swarm.Style.DBO_PSO, population, iterations)
                        .execute(source.loaded(), pricing, caller));
    }

    private <T> T section(@Nullable T section, String key) {
        if (section == null) {
            throw BadInputException.at(source.file(), 0, "there is no '" + key + "' section; add one");
        }
        return section;
    }

    private static void cancelIf(boolean stopped) {
        if (stopped) {
            throw new CancellationException();
        }
    }

    private Done compute(String command, Map<String, List<String>> options, Function<Caller, Outcome> use) {
        Map<String, List<String>> all = new TreeMap<>(options);
        if (source.plan() != null) {
            all.put("--plan", List.of(String.valueOf(source.plan().getFileName())));
        }
        Invocation invocation = new Invocation(new Invocation.Request(
                command, List.of(source.file()), seed, EngineChoice.AUTO, all, source.settings()));
        invocation.read(source.inputs());
        source.loaded().warnings().forEach(invocation::warn);
        try (ThreadPool pool = new ThreadPool(threads)) {
            Quiet caller = new Quiet(invocation, pool, this, new AtomicBoolean());
            Results results = use.apply(caller).results();
            cancelIf(caller.spoiled.get());
            return new Done(results, invocation);
        } catch (UnboundedCostException | TooLargeException mistake) {
            throw BadInputException.at(source.file(), 0, String.valueOf(mistake.getMessage()));
        }
    }

    /** Leaves its remarks to the results. Work that must not end early is stopped all the same, which spoils its results. */
    private record Quiet(Invocation invocation, ThreadPool pool, Uses uses, AtomicBoolean spoiled) implements Caller {
        @Override
        public SearchContext context(boolean stoppable) {
            BooleanSupplier stop = stoppable ? invocation.noticing(uses.monitor.stop()) : this::spoilIfStopped;
            return new SearchContext(
                    EngineChoice.AUTO, uses.seed, pool, new ProgressMonitor(stop, uses.monitor.listener()));
        }

        private boolean spoilIfStopped() {
            if (uses.monitor.stopped()) {
                spoiled.set(true);
            }
            return spoiled.get();
        }

        @Override
        public void warn(String message) {
            invocation.warn(message);
        }
    }
}
