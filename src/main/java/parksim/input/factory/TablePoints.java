package parksim.input.factory;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import parksim.input.series.Times;
import parksim.input.table.ColumnNames;
import parksim.input.table.Numbers;
import parksim.input.table.Sheet;
import parksim.input.table.Stamp;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.model.Ticks;
import parksim.model.Timing;

/** Points in time in a table's cells: local dates and times, or durations from the start. */
final class TablePoints {
    private TablePoints() {}

    /** Ticks from the start; NaN if the row gives none. A date alone is that day's beginning, or its end. */
    static double read(Sheet.Line line, String name, boolean endOfDay, Timing timing) {
        List<String> columns = ColumnNames.UNITS.keySet().stream()
                .map(name::concat)
                .filter(line::has)
                .toList();
        OptionalLong date = columns.size() == 1 ? date(line, columns.get(0), endOfDay, timing) : OptionalLong.empty();
        if (date.isPresent()) {
            return (double) date.getAsLong();
        }
        columns.forEach(column -> line.remarkOnClock(column, timing));
        return line.ticks(name);
    }

    /** Empty if the cell holds neither a date nor a spreadsheet's number for one. */
    static OptionalLong date(Sheet.Line line, String column, boolean endOfDay, Timing timing) {
        String text = line.text(column);
        Optional<Stamp> stamp = line.stamp(column).or(() -> dayNumber(line, column, timing));
        if (stamp.isEmpty() && text.matches("\\d+[-/]\\d.*|\\d+\\.\\d+\\..*|.*\\p{L}{3}.*\\d\\d.*")) {
            throw line.mistake(
                    column + ": " + Spelling.quote(text) + " is not a whole date; write it like 2026-01-12 08:00");
        }
        // In 26/01/14 the year may be first.
        if (stamp.isPresent()
                && !text.matches(".*\\d{4}.*")
                && Math.abs(stamp.get().year() - timing.start().getYear()) > 1) {
            throw line.mistake(Spelling.quote(text) + " would lie in "
                    + stamp.get().year() + "; write the year in full, like 2026-01-12 08:00");
        }
        return stamp.stream()
                .mapToLong(
                        found -> Times.ticks(found, timing, endOfDay)
                                .orElseThrow(
                                        () -> line.mistake(
                                                Spelling.quote(text)
                                                        + " is not a local time that exists; check day and month, and write it like 2026-01-12 08:00")))
                .findFirst();
    }

    /** A number within a year of the start's, which as hours would lie beyond the horizon. */
    private static Optional<Stamp> dayNumber(Sheet.Line line, String column, Timing timing) {
        if (!Numbers.isNumber(line.text(column)) || column.matches(".*_(min|s|d)")) {
            return Optional.empty();
        }
        double days = line.number(column, Range.ANY, 0);
        if (Ticks.ofHours(days) <= timing.horizon()
                || Math.abs(days
                                - (double) ChronoUnit.DAYS.between(
                                        line.dayZero(), timing.start().toLocalDate()))
                        > 366) {
            return Optional.empty();
        }
        // A saved file has few decimals, which leave a whole minute some seconds off.
        double minutes = days * 1440;
        Stamp stamp = Stamp.of(
                line.dayZero()
                        .atStartOfDay()
                        .plusSeconds(
                                Math.abs(minutes - Math.rint(minutes)) < 0.1
                                        ? 60 * Math.round(minutes)
                                        : Math.round(60 * minutes)),
                null);
        return Optional.of(days % 1 == 0 ? stamp.atSecond(-1) : stamp);
    }
}
