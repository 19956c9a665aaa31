package parksim.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.app.RowStore;
import parksim.app.SavedRows;
import parksim.app.Study;
import parksim.input.Loaded;
import parksim.input.text.BadInputException;
import parksim.output.files.ResultFolder;
import parksim.output.files.WriteException;
import parksim.study.Case;
import parksim.study.Experiment;
import parksim.study.RowCompletion;
import parksim.study.RowFile;
import parksim.study.Rows;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What study and compare have in common: rows that are saved as they finish, and can be resumed. */
abstract class ExperimentCommand extends ResultCommand implements RowStore {

    private static final int INTERRUPTED = 130;
    private static final long MOST_REPLICATIONS = 10_000_000;

    @Option(names = "--replications", paramLabel = "N", description = "How many random futures to run.")
    @Nullable
    Long replications;

    @Option(
            names = "--given",
            paramLabel = "ELEMENT",
            description = "Makes every future hold a random failure of this element, and gives the chance of that.")
    @Nullable
    String given;

    @Option(names = "--resume", description = "Completes a study that was interrupted, to the same results.")
    boolean resume;

    @ParentCommand
    Main main;

    private @Nullable RowFile rows;

    /** A scenario file with changes and perhaps another plan, under a name. */
    record Variant(String label, Path file, List<String> changes, @Nullable Path plan) {}

    final List<Case> cases(List<Variant> variants) {
        require(
                replications == null || (replications >= 1 && replications <= MOST_REPLICATIONS),
                "--replications must be between 1 and " + MOST_REPLICATIONS);

        List<Loaded> loaded = variants.stream().map(this::load).toList();
        return IntStream.range(0, variants.size())
                .mapToObj(i -> new Study(this, this).prepare(variants.get(i).label, loaded.get(i), given))
                .toList();
    }

    private Loaded load(Variant variant) {
        try {
            return load(variant.file, variant.changes, variant.plan);
        } catch (BadInputException mistake) {
            throw variant.changes.isEmpty()
                    ? mistake
                    : new BadInputException("with " + variant.label + ":\n" + mistake.getMessage());
        }
    }

    @Override
    public final Rows complete(
            Experiment experiment, List<Case> cases, Map<String, String> design, Predicate<Experiment.Row> enough) {
        ResultFolder folder = folder(List.of());
        try {
            rows = new SavedRows(folder, provenance(), resume, this::remark).open(cases, design);
            if (RowCompletion.complete(
                    experiment,
                    rows,
                    main.executors.apply(context(false)),
                    enough,
                    context(true).monitor())) {
                return rows;
            }
        } catch (IOException failure) {
            throw unsaved(folder, failure);
        } catch (UncheckedIOException failure) {
            throw unsaved(folder, requireNonNull(failure.getCause()));
        }
        remark("interrupted after " + rows.size() + " runs; the same command with --resume completes the study");
        throw new Stopped(INTERRUPTED);
    }

    private static UncheckedIOException unsaved(ResultFolder folder, IOException failure) {
        return new UncheckedIOException(new WriteException(folder.path().resolve(ResultFolder.ROWS), failure));
    }

    @Override
    final void published() throws IOException {
        if (rows != null) {
            rows.delete();
        }
    }

    @Override
    final void release() throws IOException {
        if (rows != null) {
            rows.close();
        }
    }
}
