package parksim.output.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds out before the work whether its results could be written. Permissions do not tell, so it tries, and tidies up. */
public final class OutputPath {
    private OutputPath() {}

    /** What stands in the way of making this folder and writing into it, if anything. */
    public static Optional<String> obstacleToFolder(Path folder) {
        Path existing = folder.toAbsolutePath();
        List<String> missing = new ArrayList<>();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            missing.add(String.valueOf(existing.getFileName()));
            existing = existing.getParent();
        }
        missing.removeAll(List.of(".", ".."));
        if (!Files.isDirectory(existing)) {
            return Optional.of(existing + " is not a folder that can be written to");
        }
        try {
            tryNames(existing, missing);
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(folder + " cannot be written: " + WriteException.cause(failure));
        }
    }

    /** The same for a new file in a folder that exists. */
    public static Optional<String> obstacleToNewFile(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.of(file + " exists; name a new file");
        }
        return obstacleToFolder(file);
    }

    /** Writes a file that does not exist yet, with the folders that lead to it. */
    public static void writeNew(Path file, String text) throws WriteException {
        try {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            throw new WriteException(file, failure);
        }
    }

    private static void tryNames(Path existing, List<String> names) throws IOException {
        Path trial = Files.createTempDirectory(existing, ".staging");
        try {
            for (String name : names) {
                Files.delete(Files.createDirectory(trial.resolve(name)));
            }
        } finally {
            Files.delete(trial);
        }
    }
}
