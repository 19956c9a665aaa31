package parksim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import parksim.cli.Main;
import parksim.input.text.Problems;
import parksim.input.yaml.Node;
import parksim.input.yaml.YamlFile;

/** One call of the command line, inside the test's process. */
public record Cli(int status, String out, String err) {
    public static Cli call(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    public static Cli succeed(Object... args) {
        Cli call = call(args);
        assertThat(call.status).as(call.err).isZero();
        return call;
    }

    /** Every file of a folder, by name. */
    public static Map<String, String> files(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file : all.toList()) {
                files.put(file.getFileName().toString(), Files.isDirectory(file) ? "(folder)" : Files.readString(file));
            }
        }
        return files;
    }

    /** A number in a folder's summary.json, by dotted path. */
    public static double figure(Path folder, String path) {
        Node node = YamlFile.read(folder.resolve("summary.json"), new Problems());
        for (String key : path.split("\\.", -1)) {
            node = node instanceof Node.Items list
                    ? list.items().get(Integer.parseInt(key))
                    : ((Node.Entries) node).entries().get(key);
            assertThat(node).as(path).isNotNull();
        }
        return node.isEmpty() ? Double.NaN : Double.parseDouble(((Node.Scalar) node).text());
    }

    /** A CSV file's rows of numbers, without its header and its first columns. */
    public static List<double[]> rows(Path file, int skipped) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .skip(skipped)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
