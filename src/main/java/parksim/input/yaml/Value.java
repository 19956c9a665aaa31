package parksim.input.yaml;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.input.text.Durations;
import parksim.input.text.Limits;
import parksim.input.text.Problems;
import parksim.input.text.Range;
import parksim.input.text.Spelling;

/**
 * A place in the tree, which may be empty. Reading it as some type reports any mistake and returns the fallback, so that
 * reading goes on.
 */
public final class Value {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final Node node;
    private final boolean given;
    private final String path;
    /** The path with * for names and positions. */
    final String pattern;

    final Context context;

    /** What all values of one reading share: the mistakes, and the keys that were asked of each kind of map. */
    public record Context(Problems problems, Map<String, Set<String>> keysByPattern) {}

    private Value(Node node, boolean given, String path, String pattern, Context context) {
        this.node = node;
        this.given = given;
        this.path = path;
        this.pattern = pattern;
        this.context = context;
    }

    public static Value root(Node node, Context context) {
        return new Value(node, true, "", "", context);
    }

    Value child(@Nullable Node child, String key, String patternKey) {
        // The model's own paths read the same whether it is inline or in a file.
        String parent = path.equals("model") ? "" : path;
        return new Value(
                child == null ? node : child,
                child != null,
                parent.isEmpty() ? key : parent + "." + key,
                pattern + "/" + patternKey,
                context);
    }

    public boolean isGiven() {
        return given;
    }

    public boolean isMap() {
        return given && node instanceof Node.Entries;
    }

    public boolean isList() {
        return given && node instanceof Node.Items;
    }

    /** Whether it is a map that has this key. */
    public boolean has(String key) {
        return given && node instanceof Node.Entries map && map.entries().containsKey(key);
    }

    public Node node() {
        return node;
    }

    public String path() {
        return path;
    }

    public Problems problems() {
        return context.problems();
    }

    public void error(String message) {
        errorAt(node, message);
    }

    void errorAt(Node where, String message) {
        problems().error(where.file(), where.line(), (path.isEmpty() ? "" : path + ": ") + message);
    }

    public void warn(String message) {
        problems().warn(node.file(), node.line(), path + ": " + message);
    }

    /** The text, if it is given and is a single value. */
    public Optional<String> scalar() {
        if (given && node instanceof Node.Scalar scalar && scalar.text() != null) {
            return Optional.of(scalar.text());
        }
        if (given) {
            error(
                    node.isEmpty()
                            ? "the value is missing; give one, or leave the key out"
                            : "expected a single value, not a list or a map");
        }
        return Optional.empty();
    }

    public String text(String fallback) {
        return scalar().orElse(fallback);
    }

    public double number(Range range, double fallback) {
        String text = scalar().map(String::strip).orElse(null);
        if (text == null) {
            return fallback;
        }
        boolean infinite = text.equalsIgnoreCase(".inf");
        if (!infinite && !NUMBER.matcher(text).matches()) {
            error(Spelling.quote(text)
                    + " is not a number; write it like 1250.5, without a unit, a percent sign or a comma");
            return fallback;
        }
        double value = infinite ? Double.POSITIVE_INFINITY : Double.parseDouble(text);
        if (!range.holds(value)) {
            error(range.complaint(text, value));
            return fallback;
        }
        return value;
    }

    public int whole(int least, int most, int fallback) {
        double value = number(Range.between(least, most), fallback);
        if (value != Math.rint(value)) {
            error(Spelling.quote(text("")) + " must be a whole number");
        }
        return (int) value;
    }

    /** A duration of 0 or more. */
    public long duration(long fallback) {
        return duration(0, fallback);
    }

    public long positiveDuration(long fallback) {
        return duration(1, fallback);
    }

    private long duration(long least, long fallback) {
        String text = scalar().orElse(null);
        if (text == null) {
            return fallback;
        }
        OptionalLong ticks = Durations.parse(text);
        if (ticks.isEmpty()) {
            error(Spelling.quote(text) + " is not a duration; " + Durations.FORMS);
        } else if (ticks.getAsLong() < least) {
            error(Spelling.quote(text) + (least == 0 ? " must not be negative" : " must be above 0"));
        } else if (ticks.getAsLong() > 1000 * Limits.HORIZON) {
            error(Spelling.quote(text) + " is more than the limit of 10,000 years");
        } else {
            return ticks.getAsLong();
        }
        return fallback;
    }

    public boolean flag() {
        String text = text("false").toLowerCase(Locale.ROOT);
        if (!List.of("true", "yes", "false", "no").contains(text)) {
            error(Spelling.quote(text) + " must be true or false");
        }
        return text.equals("true") || text.equals("yes");
    }

    /** One of some fixed words, in any letter case. */
    public String word(List<String> words, String fallback) {
        String text = text(fallback).toLowerCase(Locale.ROOT).strip();
        if (words.contains(text) || text.equals(fallback)) {
            return text;
        }
        error(Spelling.quote(text) + " is not known here; " + Spelling.hint(text, words));
        return fallback;
    }

    public <E extends Enum<E>> E choice(E fallback) {
        Class<E> type = fallback.getDeclaringClass();
        String word = word(EnumSet.allOf(type).stream().map(Value::wordFor).toList(), wordFor(fallback));
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private static String wordFor(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name of something that must exist. */
    public String reference(String kind, Collection<String> names) {
        return scalar().map(name -> checked(name, kind, names)).orElse("");
    }

    public String checked(String name, String kind, Collection<String> names) {
        if (!names.contains(name)) {
            error("unknown " + kind + " " + Spelling.quote(name) + "; " + Spelling.hint(name, names));
        }
        return name;
    }

    /** A path, relative to the file that names it. */
    public Optional<Path> file() {
        return scalar().flatMap(name -> {
            try {
                return Optional.of(
                        node.file().resolveSibling(name.replace('\\', '/')).normalize());
            } catch (InvalidPathException mistake) {
                error(Spelling.quote(name)
                        + " is not a path that this system can open; if it has special letters, use a UTF-8 locale");
                return Optional.empty();
            }
        });
    }

    public List<Value> items() {
        if (given && node instanceof Node.Items list) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(i -> child(list.items().get(i), Integer.toString(i), "*"))
                    .toList();
        }
        if (given && !node.isEmpty()) {
            error("expected a list, such as [a, b]");
        }
        return List.of();
    }

    /** A map whose keys are users' names. */
    public Map<String, Value> entries() {
        Map<String, Value> entries = new LinkedHashMap<>();
        nodes().forEach((key, child) -> entries.put(key, child(child, key, "*")));
        return entries;
    }

    /** Reads a map whose keys are fixed, and refuses those that the reader did not ask for. */
    public <T> T read(Function<Fields, T> reader) {
        Fields fields = new Fields(this, nodes());
        T result = reader.apply(fields);
        fields.refuseTheRest();
        return result;
    }

    public <T> @Nullable T readIfGiven(Function<Fields, T> reader) {
        return given ? read(reader) : null;
    }

    private Map<String, Node> nodes() {
        if (given && node instanceof Node.Entries map) {
            return map.entries();
        }
        if (given && !node.isEmpty()) {
            error("expected a map, such as {key: value}");
        }
        return Map.of();
    }
}
