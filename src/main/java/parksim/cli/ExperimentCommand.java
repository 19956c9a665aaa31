package parksim.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.input.Loaded;
import parksim.input.text.BadInputException;
import parksim.output.StudyOutput;
import parksim.output.files.Digest;
import parksim.scheduling.Runner;
import parksim.study.Case;
import parksim.study.Experiment;
import parksim.study.Replications;
import parksim.study.RowCompletion;
import parksim.study.RowFile;
import parksim.study.Rows;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What study and compare have in common: rows that are saved as they finish, and can be resumed. */
abstract class ExperimentCommand extends ResultCommand {
    private static final String ROWS = ".parksim-rows";
    private static final int INTERRUPTED = 130;
    private static final long MOST_REPLICATIONS = 10_000_000;

    @Option(names = "--replications", paramLabel = "N", description = "How many random futures to run.")
    @Nullable
    Long replications;

    @Option(names = "--resume", description = "Completes a study that was interrupted, to the same results.")
    boolean resume;

    @ParentCommand
    Main main;

    private @Nullable RowFile rows;

    /** A scenario file with changes and perhaps another plan, under a name. */
    record Source(String label, Path file, List<String> changes, @Nullable Path plan) {}

    final List<Case> cases(List<Source> sources) {
        require(
                replications == null || (replications >= 1 && replications <= MOST_REPLICATIONS),
                "--replications must be between 1 and " + MOST_REPLICATIONS);
        List<Loaded> loaded = sources.stream().map(this::load).toList();
        return IntStream.range(0, sources.size())
                .mapToObj(i -> new Case(
                        sources.get(i).label,
                        Runner.planned(loaded.get(i).scenario(), loaded.get(i).search(), tools(false)),
                        loaded.get(i).search()))
                .toList();
    }

    private Loaded load(Source source) {
        try {
            return load(source.file, source.changes, source.plan);
        } catch (BadInputException mistake) {
            throw source.changes.isEmpty()
                    ? mistake
                    : new BadInputException("with " + source.label + ":\n" + mistake.getMessage());
        }
    }

    final Outcome replicate(List<Source> sources, long count, Function<Replications, Predicate<Experiment.Row>> enough)
            throws IOException {
        List<Case> cases = cases(sources);
        if (count > 0 && cases.stream().noneMatch(Case::isRandom)) {
            warn(
                    "nothing here is random, so all replications are alike; add failures, time_variation or a weather chain");
        }
        Replications study = new Replications(cases, 1, count, tools(false));
        Rows done = complete(study, cases, sources + " " + study.isRandom(), enough.apply(study));
        List<Experiment.Row> failed = new ArrayList<>();
        AtomicLong failures = new AtomicLong();
        done.forEach(row -> {
            if (row.failed() && failures.getAndIncrement() == 0) {
                failed.add(row);
            }
        });
        failed.forEach(row -> warn(failures + " of " + done.size() + " runs failed, the first with: " + row.failure()));
        return new Outcome(
                StudyOutput.of(study, done),
                failures.get() == done.size() || (count == 0 && failures.get() > 0) ? Main.FAILURE : 0);
    }

    /** {@code design} is whatever else decides the rows. */
    final Rows complete(Experiment experiment, List<Case> cases, String design, Predicate<Experiment.Row> enough)
            throws IOException {
        Path file = Files.createDirectories(folder(List.of()).path()).resolve(ROWS);
        if (resume != Files.exists(file)) {
            warn(
                    resume
                            ? "there is nothing to resume, so the study starts from its beginning"
                            : "an interrupted study in this folder is started again; --resume would have completed it");
        }
        try {
            rows = RowFile.open(file, fingerprint(cases, design), resume);
        } catch (RowFile.UnusableException unusable) {
            throw BadInputException.at(requireNonNull(file.getParent()), 0, String.valueOf(unusable.getMessage()));
        }
        if (!RowCompletion.complete(
                experiment,
                rows,
                main.executors.apply(tools(false)),
                enough,
                tools(true).monitor())) {
            warn("interrupted after " + rows.size() + " runs; the same command with --resume completes the study");
            throw new Stopped(INTERRUPTED);
        }
        return rows;
    }

    private String fingerprint(List<Case> cases, String design) throws IOException {
        StringBuilder text = new StringBuilder(new Main.Version().getVersion()[0] + seed + engine + settings + design);
        for (Path input : inputs()) {
            text.append(Digest.of(input));
        }
        cases.forEach(each -> text.append(each.scenario().plan()));
        return Digest.of(text.toString());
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
