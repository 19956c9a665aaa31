package parksim.input.table;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import parksim.input.text.Spelling;
import parksim.model.Ticks;

/**
 * Turns a table's headers into our names for its columns.
 *
 * @param headers the user's header for each of our names that the table spells otherwise
 * @param durations our names for the columns that hold a time, whose header may give a unit
 */
public record ColumnNames(Map<String, String> headers, Set<String> durations) {
    public static final ColumnNames PLAIN = new ColumnNames(Map.of(), Set.of());

    /** What a duration's name may end in. */
    public static final Map<String, Long> UNITS = Collections.unmodifiableMap(new TreeMap<>(
            Map.of("", Ticks.HOUR, "_h", Ticks.HOUR, "_min", Ticks.MINUTE, "_s", Ticks.SECOND, "_d", Ticks.DAY)));

    private static final Map<String, String> SPELLINGS = Map.of(
            "_h",
            "h|hrs?|hours?|std|stunden?|小时",
            "_min",
            "mins?|minutes?|minuten?|分钟?",
            "_s",
            "s|secs?|seconds?|sek|sekunden?|秒",
            "_d",
            "d|days?|tage?|天");
    private static final Map<String, String> SYNONYMS =
            Map.of("due_date", "due", "release_date", "release", "start_time", "start", "start_date", "start");

    /** "Start (h)" and "start_h" name the same column. */
    public static String plain(String cell) {
        return Spelling.fold(cell).replaceAll("[ _()\\[\\]:.-]+", "_").replaceAll("^_|_$", "");
    }

    /** Our name for a header. A column whose name the user has given to another keeps out of the way under a mark. */
    String of(String cell) {
        String plain = plain(cell);
        for (Map.Entry<String, String> own : headers.entrySet()) {
            if (plain(own.getValue()).equals(plain)) {
                return durations.contains(own.getKey()) ? own.getKey() + unit(cell) : own.getKey();
            }
        }
        String name = durations.stream()
                .filter(base -> plain.startsWith(base + "_")
                        && !suffix(plain.substring(base.length() + 1)).isEmpty())
                .map(base -> base + suffix(plain.substring(base.length() + 1)))
                .findFirst()
                .orElse(SYNONYMS.getOrDefault(plain, plain));
        return headers.keySet().stream().anyMatch(ours -> base(ours).equals(base(name))) ? name + " (replaced)" : name;
    }

    /** A name without its unit. */
    public String base(String name) {
        String base = name.replaceFirst("_(h|min|s|d)$", "");
        return durations.contains(base) ? base : name;
    }

    /** The ending for the unit that a header gives, in brackets or as its last word; empty if it gives none. */
    public static String unit(String header) {
        Matcher bracket = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]").matcher(Spelling.fold(header));
        String stated = bracket.find() ? suffix(bracket.group(1).strip().replaceFirst("^in ", "")) : "";
        return !stated.isEmpty() || !plain(header).contains("_")
                ? stated
                : suffix(plain(header).replaceFirst(".*_", ""));
    }

    /** Also for a unit that is per piece, such as min/pc. */
    private static String suffix(String unit) {
        return SPELLINGS.entrySet().stream()
                .filter(each -> unit.matches("(" + each.getValue() + ")\\.?( ?/.*)?"))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }
}
