package parksim.input.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
    private static final Pattern CLOCK_ALONE = Pattern.compile(CLOCK + "(?: ?[-–~] ?\\d{1,2}:\\d{2}(?::\\d{2})?)?");
    private static final Pattern RANGE = Pattern.compile(" [-–] .*");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar mär", "apr", "may mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez");

    /** Of a range, such as ENTSO-E's, the start is read. */
    public static Optional<Stamp> parse(String cell) {
        if (cell.length() < 6 || cell.length() > 80) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(
                    parseFolded(RANGE.matcher(Spelling.fold(cell)).replaceFirst("")));
        } catch (DateTimeException notAStamp) {
            return Optional.empty();
        }
    }

    static boolean isRange(String cell) {
        return cell.matches(".*\\d.* [-–] .*\\d.*|.*:\\d\\d ?[-–~] ?\\d{1,2}:\\d\\d")
                && !cell.matches("\\d{4}\\D.*:\\d\\d-\\d\\d:\\d\\d");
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
        Matcher m = CLOCK_ALONE.matcher(Spelling.fold(cell));
        try {
            return m.matches() ? OptionalInt.of(secondOfDay(m, 1)) : OptionalInt.empty();
        } catch (DateTimeException notATime) {
            return OptionalInt.empty();
        }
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
            case "cet", "mez", "west" -> ZoneOffset.ofHours(1);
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

    static Stamp of(LocalDateTime time, @Nullable ZoneOffset offset) {
        return new Stamp(
                time.getYear(),
                time.getDayOfMonth(),
                time.getMonthValue(),
                false,
                time.toLocalTime().toSecondOfDay(),
                offset);
    }

    Stamp atSecond(int secondOfDay) {
        return new Stamp(year, first, next, dayFirstOpen, secondOfDay, offset);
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
