package parksim.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import parksim.output.format.Json;

/** Walks the generated schemas. */
final class DeclaredKeys {
    private DeclaredKeys() {}

    static JsonNode schema(String kind) {
        try {
            return new ObjectMapper()
                    .readTree(Json.pretty(ScenarioReader.schemas().get(kind + ".schema.json")));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Every key of a scenario and its model, with its schema. */
    static List<Map.Entry<String, JsonNode>> all() {
        return within(schema("scenario")).toList();
    }

    private static Stream<Map.Entry<String, JsonNode>> within(JsonNode node) {
        return Stream.concat(
                node.path("properties").properties().stream(),
                StreamSupport.stream(node.spliterator(), false).flatMap(DeclaredKeys::within));
    }
}
