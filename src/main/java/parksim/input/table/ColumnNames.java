package parksim.input.table;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import parksim.input.text.Spelling;
import parksim.model.Ticks;

/**
 * Turns a table's headers into our names for its columns.
 *
 * @param headers the user's header for each of our names that the table spells otherwise
 * @param durations our names for the columns that hold a time, whose header may give a unit
 * @param ignored the headers that the user has said to pass over
 */
public record ColumnNames(Map<String, String> headers, Set<String> durations, Set<String> ignored) {
    public static final ColumnNames PLAIN = new ColumnNames(Map.of(), Set.of(), Set.of());

    /** Marks a column that is not read. */
    static final String SET_ASIDE = " (set aside)";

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
    private static final Map<String, String> SYNONYMS = Map.of(
            "duedate", "due", "releasedate", "release", "starttime", "start", "startdate", "start", "qty", "quantity");

    /** What a header may add in brackets without changing its meaning: a date's format, or a word for pieces. */
    private static final Pattern REMARK =
            Pattern.compile(" ?[(\\[](?:[dmyhstj]{1,4}[-/.][-dmyhstj/.: ]+|pcs?|pieces|units|stk\\.?|件)[)\\]]$");

    /** "Start (h)" and "start_h" name the same column. */
    public static String plain(String cell) {
        return Spelling.fold(cell).replaceAll("[ _()\\[\\]:.-]+", "_").replaceAll("^_|_$", "");
    }

    /** Our name for a header. A column whose name the user has given to another keeps out of the way under a mark. */
    String of(String cell) {
        if (ignored.stream().anyMatch(header -> plain(header).equals(plain(cell)))) {
            return cell + SET_ASIDE;
        }
        String plain = plain(REMARK.matcher(Spelling.fold(cell)).replaceFirst(""));
        for (Map.Entry<String, String> own : headers.entrySet()) {
            if (plain(own.getValue()).equals(plain(cell))) {
                return durations.contains(own.getKey()) ? own.getKey() + unit(cell) : own.getKey();
            }
        }
        String name = durations.stream()
                .filter(base -> plain.startsWith(base + "_")
                        && !suffix(plain.substring(base.length() + 1)).isEmpty())
                .map(base -> base + suffix(plain.substring(base.length() + 1)))
                .findFirst()
                .orElse(SYNONYMS.getOrDefault(plain.replace("_", ""), plain));
        return headers.keySet().stream().anyMatch(ours -> base(ours).equals(base(name))) ? cell + SET_ASIDE : name;
    }

    /** Whether the user has named the header, to read it or to pass it over. */
    boolean isNamed(String cell) {
        return Stream.concat(headers.values().stream(), ignored.stream())
                .anyMatch(header -> plain(header).equals(plain(cell)));
    }

    /** Why a header cannot hold the column of this name, as its unit says otherwise. */
    Optional<String> conflict(String cell, String name) {
        String header = Spelling.fold(cell);
        String base = base(name);
        if (base.matches("time|setup")
                && header.matches(".*(/|per |pro ) ?\\d* ?(pcs?|pieces?|units?|parts?|ea|stk?|stück|件|个)(?![a-z]).*")) {
            return Optional.of("gives a time for each piece; name it time_per_unit");
        }
        if (base.equals("time_per_unit")
                && header.matches(".*(/|per |pro ) ?(\\d{2,}.*|(h|hr|hour|min|std|小时)(?![a-z]).*)")) {
            return Optional.of("does not give the time for one piece; convert its values, and rename it");
        }
        if (name.matches("kw(_.*)?|.*_kw") && header.matches(".*[(\\[](m?w|[km]?wh)[)\\]].*")) {
            return Optional.of("is not in kW; convert its values, and rename it");
        }
        if (name.matches("loss|share") && header.contains("%")) {
            return Optional.of("is in percent; write shares, such as 0.02 for 2%, and rename it");
        }
        return Optional.empty();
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
