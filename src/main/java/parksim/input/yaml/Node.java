package parksim.input.yaml;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A YAML value with its origin. For a map's entry, the line is that of its key. */
public sealed interface Node {
    Path file();

    int line();

    /** A single value; the text is null where none was written. */
    record Scalar(Path file, int line, @Nullable String text) implements Node {}

    /** A list. */
    record Items(Path file, int line, List<Node> items) implements Node {}

    /** A map, in the order written. */
    record Entries(Path file, int line, Map<String, Node> entries) implements Node {
        public Entries with(String key, @Nullable Node value) {
            Map<String, Node> changed = new LinkedHashMap<>(entries);
            changed.compute(key, (name, old) -> value);
            return new Entries(file, line, changed);
        }
    }

    default boolean isEmpty() {
        return this instanceof Scalar scalar && scalar.text() == null;
    }

    default Node onLine(int line) {
        if (this instanceof Entries map) {
            return new Entries(file(), line, map.entries());
        }
        return this instanceof Items list
                ? new Items(file(), line, list.items())
                : new Scalar(file(), line, ((Scalar) this).text());
    }
}
