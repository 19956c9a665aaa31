package parksim.input.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import parksim.input.text.Range;
import parksim.model.Decimals;
import parksim.model.Ticks;

/** What the readers ask of one place in the tree. It may have several forms, such as a number or a list. */
final class Shape {
    final String name;
    final String meaning;
    /** The shapes that many keys have in common, by name; one map serves a whole description. */
    final Map<String, Shape> common;

    final List<Map<String, Shape>> maps = new ArrayList<>();
    /** The JSON Schema keywords of a single value. */
    final Map<String, Object> single = new TreeMap<>();

    boolean needed;
    /** Whether it holds changes to the top-level key of its name. */
    boolean overrides;

    String notation = "";

    @Nullable
    Object fallback;

    @Nullable
    Shape items;

    @Nullable
    Shape entries;

    @Nullable
    Shape sameAs;

    Shape(String name, String meaning, Map<String, Shape> common) {
        this.name = name;
        this.meaning = meaning;
        this.common = common;
    }

    Shape part() {
        return new Shape("", "", common);
    }

    void number(String type, Range range, double standard) {
        single.put("type", type);
        single.put(range.excludesLow() ? "exclusiveMinimum" : "minimum", range.low());
        if (Double.isFinite(range.high())) {
            single.put("maximum", range.high());
        }
        fallback = Double.isFinite(standard) && range.holds(standard) ? standard : null;
    }

    void duration(long least, long standard) {
        text("Written like 45s, 30min, 1.5h or 5d; a bare number is hours.");
        single.put(least > 0 ? "exclusiveMinimum" : "minimum", 0);
        fallback = standard >= least && standard < Ticks.NEVER ? Decimals.brief(Ticks.hours(standard)) + "h" : null;
    }

    void oneOf(List<?> words, Object standard) {
        single.put("enum", words);
        fallback = words.contains(standard) ? standard : null;
    }

    /** Any other type says more, and so stands. */
    void text(String written) {
        if (single.isEmpty()) {
            single.put("type", List.of("string", "number"));
            notation = written;
        }
    }
}
