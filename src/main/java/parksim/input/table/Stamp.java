package parksim.input.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.input.text.Respelling;
import parksim.input.text.Spelling;

/**
 * A date and time as written. Where the order of day and month is open, they are kept as the first and second number.
 *
 * @param second of the day; 86,400 is 24:00, and -1 a date alone
 */
public record Stamp(int year, int first, int next, boolean dayFirstOpen, int second, @Nullable ZoneOffset offset) {
    private static final String CLOCK = "(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)? ?([ap]m)?";
    private static final String TIME =
            "(?:(?:t|,? |_)" + CLOCK + " ?(z|utc|gmt|(?:utc|gmt)?[-+]\\d{2}(?::?\\d{2})?|\\(?[a-z]{3,4}\\)?)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})[-/.](\\d{4}|\\d{2})" + TIME);
    private static final Pattern DAY_NAME =
            Pattern.compile("(\\d{1,2})\\.?[- ]([a-zä]{3,9})\\.?,?[- ](\\d{4}|\\d{2})" + TIME);
    private static final Pattern NAME_DAY = Pattern.compile("([a-z]{3,9})\\.? (\\d{1,2}),? (\\d{4})" + TIME);
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})[:t ](\\d{2}):?(\\d{2})(\\d{2})?()(z)?");
    private static final Pattern PACKED = Pattern.compile("((?:19|20)\\d{2})(0[1-9]|1[0-2])([0-3]\\d)");
    private static final Pattern CLOCK_ALONE = Pattern.compile(CLOCK);
    private static final Pattern CLOCK_RANGE = Pattern.compile(
            "(\\d{1,2}(?::\\d\\d){0,2}(?: ?[ap]m)?) ?(?:[-–~]|to|bis) ?(\\d{1,2}(?::\\d\\d){0,2}(?: ?[ap]m)?)");
    private static final Pattern BETWEEN =
            Pattern.compile(" (?:[-–]|to|bis) | ?~ ?|(?<=:\\d\\d|z|\\.\\d{1,3})/(?=\\d{4}-|p)");
    private static final Pattern NO_YEAR = Pattern.compile(
            "(\\d\\d?[-/]\\d\\d?|\\d\\d?\\.\\d\\d?(?=\\.)|[a-z]{3} \\d\\d?|\\d\\d?[- ][a-z]{3})[.,]? (\\d.*)");

    /** A leap year, which stands in where a table has none. */
    public static final int ANY_YEAR = 2000;

    /** Rarer ways of writing, each with the usual one. */
    private static final Respelling VARIANTS = Respelling.of(List.of(
            Map.entry("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? |^(?:mo|di|mi|do|fr|sa|so)[.,]* ", ""),
            Map.entry("\\[[a-z_/]+]$| uhr$|(?<=\\d)(?: dst| ?[ab]|\\*)$", ""),
            Map.entry("(?<= \\d\\d)[ab](?=:\\d\\d)", ""),
            Map.entry("([ap])\\. ?m\\.", "$1m"),
            Map.entry("日(?=\\d|[上下]午)", "日 "),
            Map.entry("上午 ?(.*)", "$1 am"),
            Map.entry("下午 ?(.*)", "$1 pm"),
            Map.entry("(^|[ t])(\\d\\d?)[h时時点](\\d\\d)分?(?:00秒)?$", "$1$2:$3"),
            Map.entry("( \\d\\d?)\\.(\\d\\d)(?:\\.00)?$", "$1:$2"),
            Map.entry("^(\\d\\d)([a-z]{3})(\\d{4}):?", "$1 $2 $3 "),
            Map.entry("^(.{8,12}[ t]\\d\\d?)[时時点]?( ?[ap]m|z|[-+]\\d\\d)?$", "$1:00$2")));

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar mär", "apr", "may mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez");

    /** Of a range, such as ENTSO-E's, the start is read. */
    public static Optional<Stamp> parse(String cell) {
        if (cell.length() < 6 || cell.length() > 80) {
            return Optional.empty();
        }
        String[] ends = BETWEEN.split(Spelling.fold(cell), 2);
        Optional<Stamp> stamp = parseOne(ends[0]);
        boolean dateAndTime = ends.length == 2
                && stamp.isPresent()
                && stamp.get().second < 0
                && clock(ends[1]).isPresent();
        return dateAndTime ? stamp.map(day -> day.atSecond(clock(ends[1]).getAsInt())) : stamp;
    }

    /** A date such as 20260114, which only its header tells from a number. */
    public static Optional<Stamp> packed(String cell) {
        Matcher m = PACKED.matcher(cell);
        return m.matches()
                ? Optional.of(new Stamp(number(m, 1), number(m, 3), number(m, 2), false, -1, null))
                : Optional.empty();
    }

    /** A day and a time such as 01/14 06:00, in {@link #ANY_YEAR}. */
    public static Optional<Stamp> withoutYear(String cell) {
        Matcher m = NO_YEAR.matcher(Spelling.fold(cell));
        return m.matches()
                ? parse(m.group(1) + m.group(1).replaceFirst("^\\w+(\\W).*", "$1") + ANY_YEAR + " " + m.group(2))
                : Optional.empty();
    }

    /** The second of the day at which a range ends; empty for any other cell, and for a range of whole days. */
    public static OptionalInt rangeEnd(String cell) {
        String text = Spelling.fold(cell);
        Matcher clocks = CLOCK_RANGE.matcher(text);
        if (clocks.matches()) {
            return clock(withMinutes(clocks.group(2)));
        }
        String[] ends = BETWEEN.split(text, 2);
        if (ends.length < 2
                || parseOne(ends[0]).filter(start -> start.second >= 0).isEmpty()) {
            return OptionalInt.empty();
        }
        return parseOne(ends[1])
                .filter(end -> end.second >= 0)
                .map(end -> OptionalInt.of(end.second))
                .orElseGet(() -> clock(ends[1]));
    }

    private static Optional<Stamp> parseOne(String folded) {
        if (folded.chars().filter(Character::isDigit).count() < 4) {
            return Optional.empty();
        }
        return parseUsual(folded).or(() -> parseUsual(VARIANTS.apply(folded)));
    }

    private static Optional<Stamp> parseUsual(String text) {
        try {
            return Optional.ofNullable(parseFolded(text));
        } catch (DateTimeException notAStamp) {
            return Optional.empty();
        }
    }

    private static @Nullable Stamp parseFolded(String text) {
        Matcher m = YEAR_FIRST.matcher(text);
        if (m.matches() || m.usePattern(COMPACT).matches()) {
            return timed(m, 4, number(m, 1), number(m, 3), number(m, 2), false);
        }
        if (m.usePattern(YEAR_LAST).matches()) {
            return timed(
                    m, 5, year(m, 4), number(m, 1), number(m, 3), !m.group(2).equals("."));
        }
        if (m.usePattern(DAY_NAME).matches()) {
            return timed(m, 4, year(m, 3), number(m, 1), month(m.group(2)), false);
        }
        return m.usePattern(NAME_DAY).matches()
                ? timed(m, 4, year(m, 3), number(m, 2), month(m.group(1)), false)
                : null;
    }

    private static Stamp timed(Matcher m, int group, int year, int first, int next, boolean open) {
        return new Stamp(
                year,
                first,
                next,
                open,
                m.group(group) == null ? -1 : secondOfDay(m, group),
                offset(m.group(group + 4)));
    }

    /** A time of day, or the start of a range of them, in seconds. */
    public static OptionalInt clock(String cell) {
        String text = Spelling.fold(cell).replaceFirst("(?<=^\\d\\d)[ab](?=:)", "");
        Matcher range = CLOCK_RANGE.matcher(text);
        if (range.matches()) {
            // Without minutes, only neighbouring hours are plainly a time: 06 - 07.
            boolean hours = text.matches("\\d+\\D+\\d+")
                    && !text.contains(":")
                    && Math.floorMod(number(range, 2) - number(range, 1), 24) == 1;
            text = hours || text.contains(":") ? withMinutes(range.group(1)) : "";
        }
        Matcher m = CLOCK_ALONE.matcher(text);
        try {
            return m.matches()
                            || (text.length() < 16
                                    && m.reset(VARIANTS.apply(text)).matches())
                    ? OptionalInt.of(secondOfDay(m, 1))
                    : OptionalInt.empty();
        } catch (DateTimeException notATime) {
            return OptionalInt.empty();
        }
    }

    private static String withMinutes(String clock) {
        return clock.contains(":") ? clock : clock.replaceFirst("(\\d+)", "$1:00");
    }

    private static int secondOfDay(Matcher m, int group) {
        String half = Objects.toString(m.group(group + 3), "");
        int hour = half.isEmpty() ? number(m, group) : number(m, group) % 12 + (half.equals("pm") ? 12 : 0);
        int second = 3600 * hour + 60 * number(m, group + 1) + number(m, group + 2);
        if (second > 86_400 || number(m, group + 1) > 59) {
            throw new DateTimeException("no such time");
        }
        return second;
    }

    private static @Nullable ZoneOffset offset(@Nullable String text) {
        if (text == null) {
            return null;
        }
        return switch (text.replaceAll("[()]", "")) {
            case "z", "utc", "gmt", "wet" -> ZoneOffset.UTC;
            case "cet", "mez", "west", "bst" -> ZoneOffset.ofHours(1);
            case "jst", "kst" -> ZoneOffset.ofHours(9);
            case "aest" -> ZoneOffset.ofHours(10);
            case "aedt" -> ZoneOffset.ofHours(11);
            case "edt" -> ZoneOffset.ofHours(-4);
            case "est", "cdt" -> ZoneOffset.ofHours(-5);
            case "mdt" -> ZoneOffset.ofHours(-6);
            case "mst", "pdt" -> ZoneOffset.ofHours(-7);
            case "pst" -> ZoneOffset.ofHours(-8);
            case "cest", "mesz", "eet" -> ZoneOffset.ofHours(2);
            case "eest" -> ZoneOffset.ofHours(3);
            default -> ZoneOffset.of(text.replaceFirst("utc|gmt", ""));
        };
    }

    private static int month(String name) {
        return 1
                + IntStream.range(0, 12)
                        .filter(i -> (" " + MONTHS.get(i)).contains(" " + name.substring(0, 3)))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException("no such month"));
    }

    private static int year(Matcher m, int group) {
        int year = number(m, group);
        return year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static int number(Matcher m, int group) {
        return m.group(group) == null ? 0 : Integer.parseInt(m.group(group));
    }

    public static Stamp of(LocalDateTime time, @Nullable ZoneOffset offset) {
        return new Stamp(
                time.getYear(),
                time.getDayOfMonth(),
                time.getMonthValue(),
                false,
                time.toLocalTime().toSecondOfDay(),
                offset);
    }

    public Stamp atSecond(int secondOfDay) {
        return new Stamp(year, first, next, dayFirstOpen, secondOfDay, offset);
    }

    Stamp settled(boolean dayFirst) {
        return new Stamp(year, dayFirst ? first : next, dayFirst ? next : first, false, second, offset);
    }

    /** Empty if there is no such date. {@code dayFirst} matters only where the order is open. */
    public Optional<LocalDateTime> local(boolean dayFirst) {
        boolean swap = dayFirstOpen && !dayFirst;
        try {
            return Optional.of(LocalDate.of(year, swap ? first : next, swap ? next : first)
                    .atStartOfDay()
                    .plusSeconds(Math.max(0, second)));
        } catch (DateTimeException noSuchDate) {
            return Optional.empty();
        }
    }
}
