package parksim.input.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.input.text.Spelling;

/** Where a table's header is, which columns tell the time, and how to read a row's stamp from them. */
public record TimeColumns(
        List<String> header, int firstRow, List<Integer> columns, Function<Table.Row, Optional<Stamp>> stamp) {
    private static final int ROWS_SEARCHED = 200;
    private static final Pattern UNIT =
            Pattern.compile("[\\[(]?([kmg]?wh?|.{1,5}/.{1,5}|°?c|%|utc|ces?t|[-hmsdy:/. ]+)?[\\])]?");

    /** {@code start} is what a column of hours counts from. */
    static TimeColumns find(Table table, ZonedDateTime start) {
        List<Table.Row> rows = table.rows();
        for (int r = 0; r < Math.min(ROWS_SEARCHED, rows.size()); r++) {
            Optional<TimeColumns> found = byStamps(rows, r);
            if (found.isPresent()) {
                return found.get();
            }
        }
        for (int r = 0; r + 1 < Math.min(ROWS_SEARCHED, rows.size()); r++) {
            Optional<TimeColumns> found = byNames(rows.get(r).cells(), r + 1, start);
            if (found.isPresent() && found.get().stamp.apply(rows.get(r + 1)).isPresent()) {
                return found.get();
            }
        }
        throw table.mistake(
                rows.get(0),
                "no column of dates and times was found; add one such as 'time' with 2026-01-05 00:00, or 'time_h' with hours from the start");
    }

    /** Data begins at the first row that has a stamp, if it or one of the next few also has a number. */
    private static Optional<TimeColumns> byStamps(List<Table.Row> rows, int r) {
        Table.Row row = rows.get(r);
        int column = IntStream.range(0, row.cells().size())
                .filter(c -> Stamp.parse(row.cell(c)).isPresent())
                .findFirst()
                .orElse(-1);
        boolean data = column >= 0
                && !row.isAside()
                && rows.stream()
                        .skip(r)
                        .limit(ROWS_SEARCHED)
                        .takeWhile(each -> Stamp.parse(each.cell(column)).isPresent())
                        .anyMatch(each -> each.cells().stream().anyMatch(Numbers::isNumber));
        if (!data) {
            return Optional.empty();
        }
        List<String> header = header(rows, r);
        List<Integer> stamped = IntStream.range(0, row.cells().size())
                .filter(c -> Stamp.parse(row.cell(c)).isPresent())
                .boxed()
                .toList();
        int date = stamped.stream()
                .filter(c -> !endsInterval(name(header, c)))
                .findFirst()
                .orElse(column);
        int clock = clockColumn(header, row);
        if (Stamp.parse(row.cell(date)).orElseThrow().second() > 0 || clock < 0) {
            return Optional.of(new TimeColumns(header, r, List.of(date), each -> Stamp.parse(each.cell(date))));
        }
        return Optional.of(new TimeColumns(header, r, List.of(date, clock), each -> Stamp.parse(each.cell(date))
                .flatMap(day -> withClock(day, each.cell(clock)))));
    }

    private static List<String> header(List<Table.Row> rows, int firstData) {
        int r = firstData - 1;
        while (r > 0 && rows.get(r).cell(0).matches("[-=_*]{3,}")) {
            r--;
        }
        if (r < 0) {
            return IntStream.rangeClosed(1, rows.get(firstData).cells().size())
                    .mapToObj(c -> "column " + c)
                    .toList();
        }
        Table.Row last = rows.get(r);
        boolean units = r > 0
                && rows.get(r - 1).filled() > 1
                && last.cells().stream()
                        .allMatch(cell -> UNIT.matcher(Spelling.fold(cell)).matches());
        if (!units) {
            return last.cells();
        }
        Table.Row names = rows.get(r - 1);
        return IntStream.range(0, names.cells().size())
                .mapToObj(c -> (names.cell(c) + " " + last.cell(c)).strip())
                .toList();
    }

    private static int clockColumn(List<String> header, Table.Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(c -> Stamp.clock(row.cell(c)).isPresent()
                        || (name(header, c).matches("(hour|hr|stunde)( ending)?|he")
                                && row.cell(c).matches("\\d{1,2}")))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<Stamp> withClock(Stamp day, String cell) {
        OptionalInt second = Stamp.clock(cell.matches("\\d{1,2}") ? cell + ":00" : cell);
        return second.isPresent() ? Optional.of(day.atSecond(second.getAsInt())) : Optional.empty();
    }

    private static Optional<TimeColumns> byNames(List<String> header, int firstRow, ZonedDateTime start) {
        List<Integer> parts = Stream.of("year", "month|mo", "day|dy", "hour|hr", "minute")
                .map(names -> column(header, names))
                .toList();
        if (parts.stream().limit(4).allMatch(c -> c >= 0)) {
            return Optional.of(new TimeColumns(header, firstRow, parts, row -> fromParts(row, parts)));
        }
        int hours = column(header, "time_h|hours?");
        int column = hours >= 0 ? hours : column(header, "(time|date|datetime|timestamp|unix|epoch).*");
        return column < 0
                ? Optional.empty()
                : Optional.of(new TimeColumns(
                        header,
                        firstRow,
                        List.of(column),
                        row -> fromNumber(row.cell(column), hours >= 0 ? start : null)));
    }

    private static Optional<Stamp> fromParts(Table.Row row, List<Integer> parts) {
        int[] values = parts.stream()
                .map(c -> c < 0 ? "0" : row.cell(c))
                .filter(cell -> cell.matches("\\d{1,4}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        return values.length < 5
                ? Optional.empty()
                : Optional.of(
                        new Stamp(values[0], values[2], values[1], false, 3600 * values[3] + 60 * values[4], null));
    }

    /** Hours from the start, or else what its size shows: a spreadsheet's day number, a packed date, or Unix time. */
    private static Optional<Stamp> fromNumber(String cell, @Nullable ZonedDateTime start) {
        if (!cell.matches("\\d{1,13}([.,]\\d{1,20})?")) {
            return Optional.empty();
        }
        double value = Double.parseDouble(cell.replace(',', '.'));
        if (start != null) {
            ZonedDateTime time = start.plusSeconds(Math.round(Math.min(value, 1e7) * 3600));
            return Optional.of(Stamp.of(time.toLocalDateTime(), time.getOffset()));
        }
        if (value > 10_000 && value < 80_000) {
            return Optional.of(
                    Stamp.of(LocalDate.of(1899, 12, 30).atStartOfDay().plusMinutes(Math.round(value * 1440)), null));
        }
        if (cell.matches("(19|20)\\d{8}(\\d\\d)?")) {
            return Stamp.parse(cell.substring(0, 8) + ":" + (cell + "00").substring(8, 12));
        }
        long seconds = Math.round(value > 1e11 ? value / 1000 : value);
        return value < 1e8
                ? Optional.empty()
                : Optional.of(Stamp.of(LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC), ZoneOffset.UTC));
    }

    private static int column(List<String> header, String names) {
        return IntStream.range(0, header.size())
                .filter(c -> name(header, c).matches(names))
                .findFirst()
                .orElse(-1);
    }

    private static String name(List<String> header, int column) {
        return column >= 0 && column < header.size() ? Spelling.fold(header.get(column)) : "";
    }

    private static boolean endsInterval(String name) {
        return name.matches("(.*[ _(-])?(end|ending|bis|to|he)([ _)].*)?|.*结束.*");
    }

    private String names() {
        return columns.stream().map(c -> name(header, c)).collect(Collectors.joining(" "));
    }

    boolean saysEnd() {
        return endsInterval(names());
    }

    /** The zone that the header names. SMARD's German headers name none, but it writes German time. */
    Optional<ZoneId> zone() {
        String names = names();
        Matcher utc = Pattern.compile("(?<![a-z])(?:utc|gmt)(?![a-z]) ?(?:([-+])(0?\\d|1[0-4])(?::?([0-5]\\d))?)?")
                .matcher(names);
        if (utc.find()) {
            int seconds = utc.group(1) == null
                    ? 0
                    : 3600 * Integer.parseInt(utc.group(2))
                            + 60 * Integer.parseInt(Objects.toString(utc.group(3), "0"));
            return Optional.of(ZoneOffset.ofTotalSeconds("-".equals(utc.group(1)) ? -seconds : seconds));
        }
        boolean smard = header.stream()
                .anyMatch(name ->
                        name.matches(".*(Originalaufl|Berechnete Aufl|Original resolutions|Calculated resolutions).*"));
        if (smard || names.matches(".*\\bcet\\b.*")) {
            return Optional.of(ZoneId.of("Europe/Berlin"));
        }
        return names.contains("eet/eest")
                ? Optional.of(ZoneId.of("Europe/Helsinki"))
                : names.contains("wet/west") ? Optional.of(ZoneId.of("Europe/Lisbon")) : Optional.empty();
    }
}
