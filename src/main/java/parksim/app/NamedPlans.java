package parksim.app;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import parksim.input.text.Problems;
import parksim.input.yaml.Node;
import parksim.input.yaml.Overlay;
import parksim.input.yaml.YamlFile;

/** Finds the plans that a scenario names. A search, or another plan, leaves them unread, yet they stay the user's input. */
final class NamedPlans {
    private NamedPlans() {}

    /** {@code files} are all that were read, among which are the scenarios that this one extends. */
    static List<Path> of(Path scenario, List<String> settings, List<Path> files) {
        Stream<Node> inFiles = files.stream()
                .filter(file -> file.equals(scenario) || file.toString().matches("(?i).*\\.(ya?ml|json)"))
                .map(file -> YamlFile.read(file, new Problems()))
                .flatMap(top -> top instanceof Node.Entries map
                        ? Stream.ofNullable(map.entries().get("plan"))
                        : Stream.empty());
        Stream<Node> inSettings = settings.stream()
                .filter(setting -> setting.matches("(?s)\\s*plan\\s*=.*"))
                .map(setting -> YamlFile.parse(
                        Path.of(Overlay.SETTINGS), setting.substring(setting.indexOf('=') + 1), new Problems()));
        return Stream.concat(inFiles, inSettings).flatMap(NamedPlans::file).toList();
    }

    private static Stream<Path> file(Node name) {
        try {
            return name instanceof Node.Scalar scalar && scalar.text() != null
                    ? Stream.of(name.file()
                            .resolveSibling(scalar.text().replace('\\', '/'))
                            .normalize())
                    : Stream.empty();
        } catch (InvalidPathException noFile) {
            return Stream.empty();
        }
    }
}
