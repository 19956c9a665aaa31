package parksim.output.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The list, kept in a results folder, of the files that parksim wrote there, by which it tells them from users' own. */
final class Manifest {
    static final String NAME = ".parksim";

    private final Path folder;
    private final Map<String, String> digests = new TreeMap<>();

    Manifest(Path folder) throws IOException {
        this.folder = folder;
        if (Files.isRegularFile(folder.resolve(NAME))) {
            new String(Files.readAllBytes(folder.resolve(NAME)), UTF_8)
                    .lines()
                    .filter(line -> line.matches("[0-9a-f]{64}  \\w[\\w.-]*"))
                    .forEach(line -> digests.put(line.substring(66), line.substring(0, 64)));
        }
    }

    /** Whether the file is just as parksim left it. */
    boolean owns(String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Digest.of(file).equals(digests.get(name));
    }

    /** The names of the files that are just as parksim left them. */
    Set<String> intact() throws IOException {
        Set<String> intact = new TreeSet<>();
        for (String name : digests.keySet()) {
            if (owns(name)) {
                intact.add(name);
            }
        }
        return intact;
    }

    /** Whether both came from the same inputs and options, and the other has every file that this one has. */
    boolean isRepeatedBy(Manifest other) {
        String origin = digests.get(Provenance.FILE);
        return origin != null
                && origin.equals(other.digests.get(Provenance.FILE))
                && other.digests.keySet().containsAll(digests.keySet());
    }

    static void write(Path folder, Collection<String> names) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String name : new TreeSet<>(names)) {
            text.append(Digest.of(folder.resolve(name)))
                    .append("  ")
                    .append(name)
                    .append('\n');
        }
        Files.writeString(folder.resolve(NAME), text);
    }
}
