package parksim.input.yaml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import parksim.input.text.Problems;

/**
 * Turns what a reader asks for into a JSON Schema. A file that extends another holds only changes, so each map has two
 * versions: whole, with its required keys, and as changes, where any key may be left out or be null.
 */
public final class Schema {
    private static final String EXTEND = "extend";
    private static final Pattern UNIT = Pattern.compile("(?:^|_)((?:kwh?|kg|t|m|per)(?:_.+)?)$");

    private final Map<String, Shape> top;
    private final Map<String, Object> definitions = new TreeMap<>();

    private Schema(Map<String, Shape> top) {
        this.top = top;
    }

    /** Runs the reader on no input, in which it meets one stand-in for each list item and each named entry. */
    public static Schema of(Function<Fields, ?> reader, Problems ignored) {
        Shape root = new Shape("", "", new HashMap<>());
        Value.describing(root, ignored).read(reader);
        return new Schema(root.maps.get(0));
    }

    /** The schema of the map under a top-level key, for when that has a file of its own. */
    public Schema under(String key) {
        return new Schema(requireNonNull(top.get(key)).maps.get(0));
    }

    public Map<String, Object> json(String title) {
        Map<String, Object> json = object("$schema", "https://json-schema.org/draft/2020-12/schema", "title", title);
        json.putAll(extendable(top));
        json.put("$defs", definitions);
        return json;
    }

    private Map<String, Object> extendable(Map<String, Shape> keys) {
        Map<String, Object> json = map(keys, false);
        json.putAll(object("if", Map.of("required", List.of(EXTEND)), "else", map(keys, true)));
        return json;
    }

    private Map<String, Object> map(Map<String, Shape> keys, boolean whole) {
        Map<String, Object> properties = new LinkedHashMap<>();
        keys.forEach((key, shape) ->
                properties.put(key, shape.overrides ? key(requireNonNull(top.get(key)), false) : key(shape, whole)));
        Map<String, Object> json = container("object", "properties", properties);
        json.put("additionalProperties", false);
        if (whole) {
            json.put(
                    "required",
                    keys.values().stream()
                            .filter(key -> key.needed)
                            .map(key -> key.name)
                            .toList());
        }
        return json;
    }

    private Map<String, Object> key(Shape shape, boolean whole) {
        Matcher suffix = UNIT.matcher(shape.name);
        String unit =
                suffix.find() ? " (" + suffix.group(1).replace("m_s", "m/s").replace('_', ' ') + ")" : "";
        String description = shape.meaning + unit.replace("kw", "kW") + ". " + shape.notation;
        Map<String, Object> json = forms(shape, whole);
        json.put("description", description.strip());
        // A default that follows from other keys is a mere stand-in here, so the meaning tells it.
        if (shape.fallback != null && !shape.needed && !shape.meaning.contains("by default")) {
            json.put("default", shape.fallback);
        }
        return json;
    }

    private Map<String, Object> forms(Shape shape, boolean whole) {
        List<Map<String, Object>> forms = new ArrayList<>();
        Shape same = shape.sameAs;
        if (same != null) {
            forms.add(reference(same.name, whole, () -> forms(same, whole)));
        }
        if (!shape.single.isEmpty()) {
            forms.add(shape.single);
        }
        if (shape.items != null) {
            // A change replaces a list, so its items are always whole.
            forms.add(container("array", "items", forms(shape.items, true)));
        }
        if (shape.entries != null) {
            forms.add(container("object", "additionalProperties", forms(shape.entries, whole)));
        }
        shape.maps.forEach(keys -> forms.add(
                keys.containsKey(EXTEND)
                        ? reference(shape.name, whole, () -> whole ? extendable(keys) : map(keys, false))
                        : map(keys, whole)));
        if (!whole && !shape.single.isEmpty()) {
            forms.add(Map.of("type", "null"));
        }
        return new LinkedHashMap<>(forms.size() == 1 ? forms.get(0) : Map.of("anyOf", forms));
    }

    private Map<String, Object> reference(String name, boolean whole, Supplier<Object> definition) {
        String id = whole ? name : name + "-changes";
        // The name is taken first, since a definition may refer to itself.
        if (definitions.putIfAbsent(id, true) == null) {
            definitions.put(id, definition.get());
        }
        return Map.of("$ref", "#/$defs/" + id);
    }

    /** The readers take an empty value for an empty list or map. */
    private static Map<String, Object> container(String type, String keyword, Object content) {
        return object("type", List.of(type, "null"), keyword, content);
    }

    private static Map<String, Object> object(String first, Object firstValue, String second, Object secondValue) {
        Map<String, Object> json = new LinkedHashMap<>(Map.of(first, firstValue));
        json.put(second, secondValue);
        return json;
    }
}
