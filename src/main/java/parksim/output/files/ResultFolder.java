package parksim.output.files;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.output.format.Content;

/**
 * Puts results into a folder whole or not at all. They are written to a staging folder first and then moved in. Earlier
 * results are replaced, but a file that parksim did not write, or that was edited since, is never deleted.
 */
public final class ResultFolder {
    private final Path folder;
    private final List<Path> inputs;
    private final Consumer<String> warnings;
    private final List<Path[]> moves = new ArrayList<>();
    private boolean cancelled;
    private @Nullable Path staging;

    public ResultFolder(Path folder, List<Path> inputs, Consumer<String> warnings) {
        this.folder = folder;
        this.inputs = inputs;
        this.warnings = warnings;
    }

    public Path path() {
        return folder;
    }

    /** What stands in the way of writing files of these names, if anything. */
    public Optional<String> obstacle(Collection<String> names) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            return Optional.of(existing + " is not a folder that can be written to");
        }
        for (String name : names) {
            if (isInput(name) && !new Manifest(folder).owns(name)) {
                return Optional.of("the results would overwrite the input " + folder.resolve(name));
            }
        }
        return Optional.empty();
    }

    private boolean isInput(String name) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(folder.resolve(name)) && Files.isSameFile(input, folder.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    public void publish(Results results) throws IOException {
        Map<String, Content> files = results.allFiles();
        Optional<String> obstacle = obstacle(files.keySet());
        if (obstacle.isPresent()) {
            throw new IOException(obstacle.get());
        }
        try {
            Path stage = openStaging();
            for (Map.Entry<String, Content> file : files.entrySet()) {
                write(stage.resolve(file.getKey()), file.getValue());
            }
            Manifest.write(stage, files.keySet());
            moveIn(stage, files.keySet());
        } finally {
            removeStaging();
        }
    }

    /** For a process that is being stopped: waits for a move under way, and lets no other begin. */
    public synchronized void cancel() throws IOException {
        cancelled = true;
        removeStaging();
    }

    private synchronized Path openStaging() throws IOException {
        staging = Files.createTempDirectory(Files.createDirectories(folder), ".staging");
        return staging;
    }

    /** Excel reads a CSV file as UTF-8 only if it has a byte-order mark. */
    private static void write(Path file, Content content) throws IOException {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8))) {
            content.writeTo(out);
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
        if (file.toString().endsWith(".csv") && !isAscii(file)) {
            Path plain = Files.move(file, file.resolveSibling("plain"));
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

    private synchronized void moveIn(Path stage, Set<String> names) throws IOException {
        if (cancelled) {
            throw new IOException("interrupted");
        }
        Manifest old = new Manifest(folder);
        Set<String> affected = new LinkedHashSet<>(List.of(Results.SUMMARY));
        affected.addAll(old.names());
        affected.addAll(names);
        moves.clear();
        for (String name : affected) {
            if (old.owns(name) && (names.contains(name) || !isInput(name))) {
                moves.add(new Path[] {folder.resolve(name), stage.resolve(name + ".old")});
            } else if (names.contains(name) && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                Path aside = freeName(name);
                moves.add(new Path[] {folder.resolve(name), aside});
                warnings.accept(
                        folder.resolve(name) + " was not as parksim left it, and is kept as " + aside.getFileName());
            }
        }
        if (Files.exists(folder.resolve(Manifest.NAME))) {
            moves.add(new Path[] {folder.resolve(Manifest.NAME), stage.resolve("manifest.old")});
        }
        Stream.concat(Stream.of(Manifest.NAME), names.stream())
                .forEach(name -> moves.add(new Path[] {stage.resolve(name), folder.resolve(name)}));
        moveAllOrNone();
    }

    private void moveAllOrNone() throws IOException {
        int done = 0;
        try {
            for (; done < moves.size(); done++) {
                Files.move(moves.get(done)[0], moves.get(done)[1], StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            while (done-- > 0) {
                Files.move(moves.get(done)[1], moves.get(done)[0], StandardCopyOption.ATOMIC_MOVE);
            }
            throw failure;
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
