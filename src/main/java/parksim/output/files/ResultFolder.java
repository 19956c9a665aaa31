package parksim.output.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.output.format.Content;

/**
 * Puts results into a folder whole or not at all. They are written to a staging folder first and then moved in. Earlier
 * results are set aside unless the same work replaces them, and a file that parksim did not write, or that was edited since,
 * is never deleted.
 */
public final class ResultFolder {
    /** The file in which a study saves its rows until it is complete. */
    public static final String ROWS = ".parksim-rows";

    /** Users give their own tables such names, so these results give way to an input. */
    private static final Set<String> DISPENSABLE = Set.of("jobs.csv", "worklist.csv");

    private final Path folder;
    private final List<Path> inputs;
    private final Consumer<String> warnings;
    private final EarlierResults earlier;
    private boolean cancelled;
    private @Nullable Path staging;

    private record Move(Path from, Path to) {}

    public ResultFolder(Path folder, List<Path> inputs, Consumer<String> warnings) {
        this.folder = folder;
        this.inputs = inputs;
        this.warnings = warnings;
        earlier = new EarlierResults(folder, EarlierResults.MOST_BYTES);
    }

    public Path path() {
        return folder;
    }

    /** What stands in the way of writing files of these names, if anything. */
    public Optional<String> obstacle(Collection<String> names) throws IOException {
        Optional<String> unwritable = OutputPath.obstacleToFolder(folder);
        if (unwritable.isPresent()) {
            return unwritable;
        }
        for (String name : names) {
            if (!DISPENSABLE.contains(name) && isUsersInput(name)) {
                return Optional.of("the results would overwrite the input " + folder.resolve(name));
            }
        }
        return Optional.empty();
    }

    private boolean isUsersInput(String name) throws IOException {
        return isInput(name) && !new Manifest(folder).owns(name);
    }

    private boolean isInput(String name) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(folder.resolve(name))
                    && Files.exists(input)
                    && Files.isSameFile(input, folder.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the folder to which earlier results were moved, if they were. */
    public Optional<Path> publish(Results results) throws IOException {
        Map<String, Content> files = new LinkedHashMap<>(results.allFiles());
        for (String name : List.copyOf(files.keySet())) {
            if (DISPENSABLE.contains(name) && isUsersInput(name)) {
                files.remove(name);
                warnings.accept("the result " + name + " is left out, since an input in " + folder + " has that name");
            }
        }
        Optional<String> obstacle = obstacle(files.keySet());
        if (obstacle.isPresent()) {
            throw new IOException(obstacle.get());
        }
        try {
            Path stage = openStaging();
            stageAll(stage, files);
            Manifest.write(stage, files.keySet());
            return moveIn(stage, files.keySet(), results.isCutShort());
        } catch (IOException failure) {
            throw failure instanceof WriteException ? failure : new WriteException(folder, failure);
        } finally {
            removeStaging();
        }
    }

    /** What to tell a user of the folder that {@link #publish} returns. */
    public static String setAsideIn(Path aside) {
        return "the earlier results in this folder are set aside in " + aside;
    }

    /** Makes the folder, and gives the place of a study's rows in it. */
    public Path rowFile() throws IOException {
        return create().resolve(ROWS);
    }

    /** Moves what a study saved out of the way of a new one, and returns the folder in which it can be resumed. */
    public Path setAsideRows(Copy rows) throws IOException {
        Path aside = earlier.open();
        rows.to(aside.resolve(ROWS));
        prune();
        return aside;
    }

    /** Writes a copy of something. */
    public interface Copy {
        void to(Path file) throws IOException;
    }

    private Path create() throws IOException {
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    /** A fab's tables take seconds, so a second thread writes those that it may. */
    private void stageAll(Path stage, Map<String, Content> files) throws IOException {
        FutureTask<Boolean> beside = new FutureTask<>(() -> stageThose(stage, files, true));
        new Thread(beside, "parksim-writer").start();
        try {
            stageThose(stage, files, false);
        } finally {
            await(beside);
        }
    }

    private boolean stageThose(Path stage, Map<String, Content> files, boolean independent) throws WriteException {
        for (Map.Entry<String, Content> file : files.entrySet()) {
            if (file.getValue() instanceof Content.Independent == independent) {
                stage(stage, file.getKey(), file.getValue());
            }
        }
        return true;
    }

    private static void await(Future<Boolean> task) throws IOException {
        try {
            task.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof IOException cause) {
                throw cause;
            }
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException(interrupted);
        }
    }

    private void stage(Path stage, String name, Content content) throws WriteException {
        try {
            write(stage.resolve(name), content);
        } catch (IOException failure) {
            throw new WriteException(folder.resolve(name), failure);
        }
    }

    /** For a process that is being stopped: waits for a move under way, and lets no other begin. */
    public synchronized void cancel() throws IOException {
        cancelled = true;
        removeStaging();
    }

    private synchronized Path openStaging() throws IOException {
        staging = Files.createTempDirectory(create(), ".staging");
        return staging;
    }

    /** Excel reads a CSV file as UTF-8 only if it has a byte-order mark. */
    private static void write(Path file, Content content) throws IOException {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8))) {
            content.writeTo(out);
        } catch (UncheckedIOException failure) {
            throw requireNonNull(failure.getCause());
        }
        if (file.toString().endsWith(".csv") && !isAscii(file)) {
            Path plain = Files.move(file, file.resolveSibling(file.getFileName() + ".plain"));
            try (OutputStream out = Files.newOutputStream(file)) {
                out.write("\uFEFF".getBytes(UTF_8));
                Files.copy(plain, out);
            }
            Files.delete(plain);
        }
    }

    private static boolean isAscii(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] < 0) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private synchronized Optional<Path> moveIn(Path stage, Set<String> names, boolean cutShort) throws IOException {
        if (cancelled) {
            throw new IOException("interrupted");
        }
        Manifest old = new Manifest(folder);
        Set<String> intact = old.intact();
        // Two searches that were cut short got unequally far, whatever they came from.
        boolean keep = !intact.isEmpty() && (cutShort || !old.isRepeatedBy(new Manifest(stage)));
        Path aside = keep ? earlier.open() : null;
        List<Move> moves =
                movesOut(intact, names, name -> aside != null ? aside.resolve(name) : stage.resolve(name + ".old"));
        Stream.concat(Stream.of(Manifest.NAME), names.stream())
                .forEach(name -> moves.add(new Move(stage.resolve(name), folder.resolve(name))));
        moveAllOrNone(moves);
        if (keep) {
            prune();
        }
        return Optional.ofNullable(aside);
    }

    /** The summary goes first, so that whoever finds one finds the rest. An input that nothing replaces is copied instead. */
    private List<Move> movesOut(Set<String> intact, Set<String> names, Function<String, Path> place)
            throws IOException {
        Set<String> affected = new LinkedHashSet<>(List.of(Results.SUMMARY));
        affected.addAll(intact);
        affected.addAll(names);
        List<Move> moves = new ArrayList<>();
        for (String name : affected) {
            Path file = folder.resolve(name);
            if (intact.contains(name) && !names.contains(name) && isInput(name)) {
                Files.copy(file, place.apply(name));
            } else if (intact.contains(name)) {
                moves.add(new Move(file, place.apply(name)));
            } else if (names.contains(name) && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                Path kept = freeName(name);
                moves.add(new Move(file, kept));
                warnings.accept(file + " was not as parksim left it, and is kept as " + kept.getFileName());
            }
        }
        if (Files.exists(folder.resolve(Manifest.NAME))) {
            moves.add(new Move(folder.resolve(Manifest.NAME), place.apply(Manifest.NAME)));
        }
        return moves;
    }

    private static void moveAllOrNone(List<Move> moves) throws IOException {
        int done = 0;
        try {
            for (; done < moves.size(); done++) {
                Files.move(moves.get(done).from, moves.get(done).to, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            while (done-- > 0) {
                Files.move(moves.get(done).to, moves.get(done).from, StandardCopyOption.ATOMIC_MOVE);
            }
            throw failure;
        }
    }

    /** The new results are in place whether or not old ones can be removed. */
    private void prune() {
        try {
            earlier.prune(inputs);
        } catch (IOException failure) {
            warnings.accept("old results in " + folder.resolve(EarlierResults.NAME) + " could not be removed: "
                    + WriteException.cause(failure));
        }
    }

    private Path freeName(String name) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> folder.resolve(name.replaceFirst("(\\.[^.]*)?$", ".kept" + n + "$1")))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    private synchronized void removeStaging() throws IOException {
        if (staging != null) {
            try (Stream<Path> files = Files.list(staging)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(staging);
            staging = null;
        }
    }
}
