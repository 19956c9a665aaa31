package parksim.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import parksim.input.text.Problems;
import parksim.input.yaml.Node;
import parksim.input.yaml.YamlFile;

class SchemaTest {
    private static final Path SCHEMAS = Path.of("src/main/resources/parksim/schema");

    private final Map<String, Node> files = new HashMap<>();

    private Node file(String name) {
        return files.computeIfAbsent(name, key -> YamlFile.read(SCHEMAS.resolve(name), new Problems()));
    }

    private static Stream<Node> at(Node node, String key) {
        return node instanceof Node.Entries map
                ? Stream.ofNullable(map.entries().get(key))
                : Stream.empty();
    }

    /** The schemas that one stands for, through references and choices. */
    private Stream<Node> forms(Node schema) {
        Stream<Node> referred = at(schema, "$ref").map(ref -> {
            String[] parts = ((Node.Scalar) ref).text().split("#/\\$defs/", -1);
            Node root = file(parts[0].isEmpty() ? ref.file().getFileName().toString() : parts[0]);
            return parts.length == 1
                    ? root
                    : at(root, "$defs")
                            .flatMap(all -> at(all, parts[1]))
                            .findFirst()
                            .orElseThrow();
        });
        Stream<Node> choices = at(schema, "anyOf").flatMap(list -> ((Node.Items) list).items().stream());
        return Stream.concat(Stream.of(schema), Stream.concat(referred, choices).flatMap(this::forms));
    }

    /** The lists of properties that apply at a path. */
    private List<Node> properties(String pattern) {
        Stream<Node> schemas = Stream.of(file("scenario.schema.json"));
        for (String key : Arrays.stream(pattern.split("/", -1)).skip(1).toList()) {
            schemas = schemas.flatMap(this::forms)
                    .flatMap(schema -> key.equals("*")
                            ? Stream.concat(at(schema, "items"), at(schema, "additionalProperties"))
                            : at(schema, "properties").flatMap(all -> at(all, key)));
        }
        return schemas.flatMap(this::forms)
                .flatMap(schema -> at(schema, "properties"))
                .toList();
    }

    private static Stream<Node> allProperties(Node node) {
        Stream<Node> children = node instanceof Node.Entries map
                ? map.entries().values().stream()
                : node instanceof Node.Items list ? list.items().stream() : Stream.empty();
        return Stream.concat(at(node, "properties"), children.flatMap(SchemaTest::allProperties));
    }

    @Test
    void theSchemasHaveExactlyTheKeysThatTheReaderAsksFor() {
        IdentityHashMap<Node, Set<String>> asked = new IdentityHashMap<>();
        for (String name : List.of("scenario.yaml", "inline-jobs.yaml")) {
            ScenarioReader.keysAskedOf(Path.of("src/test/resources/every-key", name))
                    .forEach((pattern, keys) -> {
                        assertThat(properties(pattern)).as(pattern).hasSize(1);
                        asked.computeIfAbsent(properties(pattern).get(0), key -> new TreeSet<>())
                                .addAll(keys);
                    });
        }
        assertThat(files.values().stream().flatMap(SchemaTest::allProperties))
                .hasSizeGreaterThan(30)
                .allSatisfy(properties -> assertThat(asked.get(properties))
                        .as(properties.file() + ":" + properties.line())
                        .containsExactlyInAnyOrderElementsOf(
                                ((Node.Entries) properties).entries().keySet()));
    }

    @Test
    void aSettingReachesEveryKeyOfTheModel() {
        assertThat(ScenarioReader.keysAskedOf(Path.of("src/test/resources/every-key/scenario.yaml"))
                        .get("/model"))
                .filteredOn(key -> !Set.of("format", "extend").contains(key))
                .containsExactlyInAnyOrderElementsOf(ScenarioTree.MODEL_KEYS);
    }
}
