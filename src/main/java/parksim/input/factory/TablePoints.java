package parksim.input.factory;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import parksim.input.series.Times;
import parksim.input.table.ColumnNames;
import parksim.input.table.Sheet;
import parksim.input.table.Stamp;
import parksim.input.text.Spelling;
import parksim.model.Ticks;
import parksim.model.Timing;

/** Points in time in a table's cells: local dates and times, or durations from the start. */
final class TablePoints {
    /** A spreadsheet's day 0. */
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    private TablePoints() {}

    /** Ticks from the start; NaN if the row gives none. A date alone is that day's beginning, or its end. */
    static double read(Sheet.Line line, String name, boolean endOfDay, Timing timing) {
        String date = ColumnNames.UNITS.keySet().stream()
                .map(unit -> line.text(name + unit))
                .filter(text -> Stamp.parse(text).isPresent())
                .findFirst()
                .orElse(null);
        if (date != null) {
            return date(line, date, endOfDay, timing);
        }
        ColumnNames.UNITS.keySet().forEach(unit -> line.remarkOnClock(name + unit, timing));
        double ticks = line.ticks(name);
        double days = ticks / Ticks.HOUR;
        boolean dayNumber = line.has(name)
                && ticks > timing.horizon()
                && Math.abs(days
                                - (double) ChronoUnit.DAYS.between(
                                        EPOCH, timing.start().toLocalDate()))
                        <= 366;
        if (!dayNumber) {
            return ticks;
        }
        LocalDateTime time = EPOCH.atStartOfDay().plusSeconds(Math.round(days * 86_400));
        return date(line, days % 1 == 0 ? time.toLocalDate().toString() : time.toString(), endOfDay, timing);
    }

    static double date(Sheet.Line line, String text, boolean endOfDay, Timing timing) {
        return (double)
                Times.ticks(text, timing, endOfDay)
                        .orElseThrow(
                                () -> line.mistake(
                                        Spelling.quote(text)
                                                + " is not a local time that exists and leaves no doubt of day and month; write it with the year first, like 2026-01-12 08:00"));
    }
}
