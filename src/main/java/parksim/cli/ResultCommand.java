package parksim.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.app.Caller;
import parksim.app.Outcome;
import parksim.cli.terminal.Interruption;
import parksim.cli.terminal.Progress;
import parksim.dispatch.UnboundedCostException;
import parksim.input.Loaded;
import parksim.input.ScenarioReader;
import parksim.input.text.BadInputException;
import parksim.output.files.ResultFolder;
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
import picocli.CommandLine.Spec;

/** What every command that reads scenarios and writes results has in common. */
abstract class ResultCommand implements Callable<Integer>, Caller {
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
    private final List<Path> inputs = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();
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
            Outcome outcome = execute();
            progress.clear();
            ResultFolder folder = folder(outcome.results().allFiles().keySet());
            interruption.guard(folder);
            folder.publish(outcome.results());
            published();
            String text = outcome.results().text() + "\nResults in " + folder.path() + "\n";
            spec.commandLine()
                    .getOut()
                    .print(json ? Json.pretty(outcome.results().summary()) : text);
            spec.commandLine().getOut().flush();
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

    /** Called at the end, whatever happened. */
    void release() throws IOException {}

    final List<Path> inputs() {
        return inputs;
    }

    @Override
    public final SearchContext context(boolean stoppable) {
        BooleanSupplier pressed = stoppable ? requireNonNull(stop).finishFirst() : () -> false;
        return new SearchContext(
                engine, seed, requireNonNull(threadPool), new ProgressMonitor(pressed, requireNonNull(progress)));
    }

    /** Called once the results are in place. */
    void published() throws IOException {}

    final Loaded load(Path file, List<String> changes, @Nullable Path plan) {
        Loaded loaded = ScenarioReader.read(
                file, Stream.concat(settings.stream(), changes.stream()).toList(), plan);
        inputs.addAll(loaded.files());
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
    final ResultFolder folder(Collection<String> names) throws IOException {
        String stem = String.valueOf(scenarioFile().getFileName()).replaceFirst("\\.[^.]*$", "");
        ResultFolder folder =
                new ResultFolder(out != null ? out : Path.of("results", stem, spec.name()), inputs, this::warn);
        Optional<String> obstacle = folder.obstacle(names);
        if (obstacle.isPresent()) {
            throw new BadInputException("--out: " + obstacle.get() + "; choose another folder");
        }
        return folder;
    }

    @Override
    public final void expect(List<String> files) {
        try {
            folder(files);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public final void warn(String message) {
        if (warned.add(message)) {
            spec.commandLine().getErr().println("warning: " + message);
        }
    }

    final void require(boolean holds, String complaint) {
        if (!holds) {
            throw new ParameterException(spec.commandLine(), complaint);
        }
    }
}
