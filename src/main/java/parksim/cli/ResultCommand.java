package parksim.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.app.Caller;
import parksim.app.Inputs;
import parksim.app.Invocation;
import parksim.app.Outcome;
import parksim.cli.terminal.Interruption;
import parksim.cli.terminal.Progress;
import parksim.dispatch.UnboundedCostException;
import parksim.input.Loaded;
import parksim.input.ScenarioReader;
import parksim.input.text.BadInputException;
import parksim.output.files.Provenance;
import parksim.output.files.ResultFolder;
import parksim.output.files.Results;
import parksim.output.files.WriteException;
import parksim.output.format.Json;
import parksim.scheduling.program.TooLargeException;
import parksim.search.ProgressMonitor;
import parksim.search.SearchContext;
import parksim.search.ThreadPool;
import parksim.solver.EngineChoice;
import parksim.solver.NativeLibrary;
import parksim.solver.SolverException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** What every command that reads scenarios and writes results has in common. */
abstract class ResultCommand implements Callable<Integer>, Caller {
    /** These do not bear on the figures, or have a place of their own in the provenance. */
    private static final Set<String> UNRECORDED =
            Set.of("--out", "--threads", "--resume", "--json", "--export-lp", "--seed", "--solver", "--set");

    @Spec
    CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "Where results go (default: results/SCENARIO/COMMAND).")
    @Nullable
    Path out;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes every random choice (default: 1).")
    long seed = 1;

    @Option(
            names = "--solver",
            paramLabel = "auto|ojalgo|native",
            description = "The engine asked first (default: auto).")
    EngineChoice engine = EngineChoice.AUTO;

    @Option(
            names = "--set",
            paramLabel = "path=value",
            description = "Changes one value, as in storages.battery.capacity_kwh=500.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--json", description = "Prints summary.json instead of text.")
    boolean json;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads for searches and studies (default: all cores).")
    int threads;

    private @Nullable ThreadPool threadPool;
    private @Nullable Progress progress;
    private @Nullable Invocation invocation;
    private @Nullable Interruption stop;

    /** The scenario after which the results folder is named. */
    abstract Path scenarioFile();

    abstract Outcome execute();

    @Override
    public final Integer call() throws IOException {
        if (engine != EngineChoice.OJALGO) {
            NativeLibrary.loadInBackground();
        }
        require(threads >= 0 && threads <= 1024, "--threads must be between 1 and 1024");
        try (Interruption interruption = new Interruption();
                ThreadPool pool = new ThreadPool(threads)) {
            stop = interruption;
            threadPool = pool;
            progress = new Progress(spec.commandLine().getErr(), Progress.onTerminal());
            invocation = new Invocation(request());
            expect(List.of());
            Outcome outcome = execute();
            progress.clear();
            publish(invocation.complete(outcome.results()), interruption);
            return switch (outcome.status()) {
                case DONE -> 0;
                case VIOLATED -> Main.VIOLATIONS;
                case FAILED -> Main.FAILURE;
            };
        } catch (UnboundedCostException | TooLargeException mistake) {
            throw BadInputException.at(scenarioFile(), 0, String.valueOf(mistake.getMessage()));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (Stopped stopped) {
            return stopped.status;
        } finally {
            release();
        }
    }

    private Invocation.Request request() {
        ParseResult parsed = spec.commandLine().getParseResult();
        Map<String, List<String>> options = new TreeMap<>();
        parsed.matchedOptions().forEach(option -> options.put(option.longestName(), option.stringValues()));
        options.keySet().removeAll(UNRECORDED);
        List<Path> arguments = spec.positionalParameters().get(0).stringValues().stream()
                .map(Path::of)
                .toList();
        return new Invocation.Request(spec.name(), arguments, seed, engine, options, settings);
    }

    private void publish(Results results, Interruption interruption) throws IOException {
        ResultFolder folder = folder(results.allFiles().keySet());
        interruption.guard(folder);
        folder.publish(results)
                .ifPresent(aside -> spec.commandLine().getErr().println("note: " + ResultFolder.setAsideIn(aside)));
        published();
        spec.commandLine()
                .getOut()
                .print(json ? Json.pretty(results.summary()) : results.text() + "\nResults in " + folder.path() + "\n");
        spec.commandLine().getOut().flush();
    }

    /** Called at the end, whatever happened. */
    void release() throws IOException {}

    final Provenance provenance() {
        return requireNonNull(invocation).provenance();
    }

    @Override
    public final SearchContext context(boolean stoppable) {
        BooleanSupplier pressed = stoppable
                ? requireNonNull(invocation).noticing(requireNonNull(stop).finishFirst())
                : () -> false;
        return new SearchContext(
                engine, seed, requireNonNull(threadPool), new ProgressMonitor(pressed, requireNonNull(progress)));
    }

    /** Called once the results are in place. */
    void published() throws IOException {}

    final Loaded load(Path file, List<String> changes, @Nullable Path plan) {
        Loaded loaded = ScenarioReader.read(
                file, Stream.concat(settings.stream(), changes.stream()).toList(), plan);
        requireNonNull(invocation).read(Inputs.of(file, settings, loaded));
        loaded.warnings().forEach(this::warn);
        if (engine != EngineChoice.OJALGO
                && !loaded.scenario().park().energy().buses().isEmpty()) {
            NativeLibrary.problem().ifPresent(this::withoutNativeLibrary);
        }
        return loaded;
    }

    private void withoutNativeLibrary(String problem) {
        if (engine == EngineChoice.NATIVE) {
            throw new SolverException("OR-Tools' native library does not load (" + problem + "); use --solver ojalgo");
        }
        warn("OR-Tools' native library does not load here, so the slower ojAlgo is used");
    }

    /** The results folder, having made sure that it can take files of these names. */
    final ResultFolder folder(Collection<String> names) {
        String stem = String.valueOf(scenarioFile().getFileName()).replaceFirst("\\.[^.]*$", "");
        ResultFolder folder = new ResultFolder(
                out != null ? out : Path.of("results", stem, spec.name()),
                requireNonNull(invocation).guarded(),
                this::remark);
        try {
            folder.obstacle(names).ifPresent(obstacle -> {
                throw new BadInputException("--out: " + obstacle + "; choose another folder");
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(new WriteException(folder.path(), failure));
        }
        return folder;
    }

    @Override
    public final void expect(List<String> files) {
        folder(Stream.concat(files.stream(), Stream.of(Results.SUMMARY, Results.REPORT, Provenance.FILE))
                .toList());
    }

    @Override
    public final void warn(String message) {
        if (requireNonNull(invocation).warn(message)) {
            remark(message);
        }
    }

    /** A warning about the folder of results or this process, which the results must not depend on. */
    final void remark(String message) {
        requireNonNull(progress).clear();
        spec.commandLine().getErr().println("warning: " + message);
    }

    final void require(boolean holds, String complaint) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), complaint);
        }
    }
}
