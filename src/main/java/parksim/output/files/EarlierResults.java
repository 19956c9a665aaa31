package parksim.output.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The numbered folders, inside a folder of results, that hold what later work replaced. */
final class EarlierResults {
    static final String NAME = ".parksim-earlier";
    static final int MOST_KEPT = 10;
    static final long MOST_BYTES = 1_000_000_000;

    private final Path root;
    private final long mostBytes;

    EarlierResults(Path results, long mostBytes) {
        root = results.resolve(NAME);
        this.mostBytes = mostBytes;
    }

    /** Makes the next folder. */
    Path open() throws IOException {
        Files.createDirectories(root);
        List<Path> all = newestFirst();
        return Files.createDirectory(root.resolve(Long.toString(all.isEmpty() ? 1 : number(all.get(0)) + 1)));
    }

    /** Drops repeats, and the oldest beyond the bounds. The newest always stays, and so does a folder that is in use. */
    void prune(List<Path> inUse) throws IOException {
        Set<String> seen = new HashSet<>();
        int kept = 0;
        long bytes = 0;
        for (Path folder : newestFirst()) {
            List<Path> own = ownFiles(folder);
            if (own.isEmpty() || holdsAny(folder, inUse)) {
                continue;
            }
            Path manifest = folder.resolve(Manifest.NAME);
            if (own.contains(manifest) && !seen.add(Digest.of(manifest))) {
                delete(folder, own);
                continue;
            }
            for (Path file : own) {
                bytes += Files.size(file);
            }
            if (++kept > MOST_KEPT || (kept > 1 && bytes > mostBytes)) {
                delete(folder, own);
            }
        }
    }

    private static boolean holdsAny(Path folder, List<Path> files) throws IOException {
        for (Path file : files) {
            if (Files.exists(file) && file.toRealPath().startsWith(folder.toRealPath())) {
                return true;
            }
        }
        return false;
    }

    /** Files that were added or edited since are not among them. */
    private static List<Path> ownFiles(Path folder) throws IOException {
        return Stream.concat(new Manifest(folder).intact().stream(), Stream.of(Manifest.NAME, ResultFolder.ROWS))
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .toList();
    }

    private static void delete(Path folder, List<Path> own) throws IOException {
        for (Path file : own) {
            Files.delete(file);
        }
        boolean empty;
        try (Stream<Path> left = Files.list(folder)) {
            empty = left.findAny().isEmpty();
        }
        if (empty) {
            Files.delete(folder);
        }
    }

    private List<Path> newestFirst() throws IOException {
        try (Stream<Path> all = Files.list(root)) {
            return all.filter(path -> String.valueOf(path.getFileName()).matches("[0-9]{1,15}")
                            && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .sorted(Comparator.comparingLong(EarlierResults::number).reversed())
                    .toList();
        }
    }

    private static long number(Path folder) {
        return Long.parseLong(String.valueOf(folder.getFileName()));
    }
}
