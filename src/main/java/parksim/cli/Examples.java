package parksim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.input.ScenarioReader;
import parksim.output.format.Json;

/** The starter park with its schemas, and the bundled scenarios, as the jar carries them. */
final class Examples implements AutoCloseable {
    private static final String ANCHOR = "/parksim/examples/scenarios/semiconductor-120h.yaml";

    private final @Nullable FileSystem jar;
    private final Path root;

    Examples() throws IOException {
        URL anchor = requireNonNull(Examples.class.getResource(ANCHOR));
        try {
            jar = anchor.openConnection() instanceof JarURLConnection packed
                    ? FileSystems.newFileSystem(Path.of(packed.getJarFileURL().toURI()))
                    : null;
            root = (jar == null ? Path.of(anchor.toURI()) : jar.getPath(ANCHOR))
                    .resolve("../..")
                    .normalize();
        } catch (URISyntaxException unusable) {
            throw new IOException(unusable);
        }
    }

    List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(root.resolve("scenarios"))) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".yaml"))
                    .map(name -> name.replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    /** A bundled scenario with every file that it needs, by relative path. */
    Map<String, byte[]> example(String name) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        String scenario = "scenarios/" + name + ".yaml";
        for (Path file :
                ScenarioReader.read(root.resolve(scenario), List.of(), null).files()) {
            for (Path each : List.of(file, file.resolveSibling("README.md"))) {
                if (Files.exists(each)) {
                    files.put(
                            root.relativize(each.normalize()).toString().replace('\\', '/'), Files.readAllBytes(each));
                }
            }
        }
        files.put(
                "scenario.yaml",
                ("# Keys added here change the example.\nformat: 1\nextend: " + scenario + "\n").getBytes(UTF_8));
        return files;
    }

    static Map<String, byte[]> starter() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : List.of("model.yaml", "scenario.yaml", "plan.csv")) {
            try (InputStream content = requireNonNull(Examples.class.getResourceAsStream("/parksim/starter/" + name))) {
                files.put(name, content.readAllBytes());
            }
        }
        ScenarioReader.schemas()
                .forEach((name, schema) ->
                        files.put("schema/" + name, Json.pretty(schema).getBytes(UTF_8)));
        return files;
    }

    @Override
    public void close() throws IOException {
        if (jar != null) {
            jar.close();
        }
    }
}
