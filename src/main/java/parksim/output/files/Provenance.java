package parksim.output.files;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import parksim.output.format.Json;

/**
 * What results came from. It holds nothing that differs between machines, folders or times, so equal files mean equal work.
 *
 * @param arguments the scenarios and plans that the command was given
 * @param settings each a path=value
 */
public record Provenance(
        String command,
        List<String> arguments,
        long seed,
        String solver,
        Map<String, List<String>> options,
        List<String> settings,
        List<Input> inputs) {
    public static final String FILE = "provenance.json";

    /** A file that was read, named from the scenario's folder. */
    public record Input(String file, String sha256) {}

    /** The version that the jar's manifest gives. */
    public static String version() {
        return Objects.requireNonNullElse(Provenance.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    public String json(boolean cutShort) {
        return Json.pretty(Json.object(
                "format",
                1,
                "version",
                version(),
                "command",
                command,
                "arguments",
                arguments,
                "seed",
                seed,
                "solver",
                solver,
                "options",
                new TreeMap<>(options),
                "settings",
                settings,
                "inputs",
                inputs.stream()
                        .map(input -> Json.object("file", input.file, "sha256", input.sha256))
                        .toList(),
                "cut_short",
                cutShort));
    }
}
