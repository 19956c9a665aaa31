package parksim.input.table;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.input.text.Problems;
import parksim.input.text.Spelling;
import parksim.model.Timing;

/** Turns stamps as written into intervals: day and month, start or end, and clock changes. */
final class TimePlacer {
    private final Table table;
    private final TimeOptions options;
    private final Timing timing;
    private final Problems problems;
    private final TimeColumns columns;
    private final ZoneId zone;
    private final List<Written> written = new ArrayList<>();

    private record Written(Table.Row row, Stamp stamp) {}

    TimePlacer(Table table, TimeOptions options, Timing timing, Problems problems) {
        this.table = table;
        this.options = options;
        this.timing = timing;
        this.problems = problems;
        columns = TimeColumns.find(table, timing.start());
        zone = options.zone() != null
                ? options.zone()
                : columns.zone().orElse(timing.start().getZone());
    }

    TimedTable place() {
        collect();
        List<LocalDateTime> times = localTimes();
        if (times.get(0).isAfter(times.get(times.size() - 1).plusHours(1))
                && times.get(0).isAfter(times.get(1))
                && !endsItsDay(times, times.size() - 1)) {
            Collections.reverse(times);
            Collections.reverse(written);
        }
        boolean ends = stampsEnd(times);
        for (int i = 1; ends && i < times.size(); i++) {
            times.set(i, endsItsDay(times, i) ? times.get(i).plusDays(1) : times.get(i));
        }
        List<Spacing.Placed> placed = instants(times, ends);
        placed.sort(Comparator.comparingLong(Spacing.Placed::at));
        boolean days = times.stream().allMatch(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT))
                && (times.size() > 1 || written.get(0).stamp.second() < 0);
        List<TimedTable.Timed> rows =
                days && !ends ? Spacing.wholeDays(placed, times, timing, zone) : Spacing.intervals(placed, ends);
        return new TimedTable(table, columns.header(), columns.columns(), rows, zone, ends);
    }

    /** Whatever follows the last stamp is a footer. */
    private void collect() {
        Table.Row stray = null;
        for (Table.Row row :
                table.rows().subList(columns.firstRow(), table.rows().size())) {
            Optional<Stamp> stamp = columns.stamp().apply(row);
            if (stamp.isPresent() && stray != null) {
                throw table.mistake(
                        stray,
                        Spelling.quote(stray.cell(columns.columns().get(0)))
                                + " is not a date and time; write it like the other rows");
            }
            if (stamp.isPresent()) {
                table.requireFits(row, columns.header().size());
                written.add(new Written(row, stamp.get()));
            } else if (stray == null && !row.isAside() && !row.cells().equals(columns.header())) {
                stray = row;
            }
        }
    }

    private List<LocalDateTime> localTimes() {
        boolean dayFirst = options.dates() == TimeOptions.Dates.AUTO
                ? isDayFirst()
                : options.dates() == TimeOptions.Dates.DAY_FIRST;
        List<LocalDateTime> times = new ArrayList<>();
        for (Written each : written) {
            times.add(each.stamp
                    .local(dayFirst)
                    .orElseThrow(() -> table.mistake(
                            each.row,
                            "there is no such date as " + text(each) + "; check day and month, or the key 'dates'")));
        }
        return times;
    }

    /** A number above 12 settles it; so do rows that run on through midnight in one reading and jump a month in the other. */
    private boolean isDayFirst() {
        List<Written> open = written.stream()
                .filter(each -> each.stamp.dayFirstOpen() && each.stamp.first() != each.stamp.next())
                .toList();
        Optional<Written> telling = open.stream()
                .filter(each -> each.stamp.first() > 12 || each.stamp.next() > 12)
                .findFirst();
        if (open.isEmpty() || telling.isPresent()) {
            return open.isEmpty() || telling.get().stamp.first() > 12;
        }
        if (runsOn(true) != runsOn(false) && written.stream().anyMatch(each -> each.stamp.second() > 0)) {
            return runsOn(true);
        }
        throw table.mistake(
                open.get(0).row,
                text(open.get(0))
                        + " may have the day or the month first; add 'dates: day-first' or 'dates: month-first'");
    }

    private boolean runsOn(boolean dayFirst) {
        List<LocalDateTime> times = written.stream()
                .flatMap(each -> each.stamp.local(dayFirst).stream())
                .toList();
        return IntStream.range(1, times.size())
                .allMatch(i ->
                        Duration.between(times.get(i - 1), times.get(i)).abs().toHours() <= 25);
    }

    private boolean stampsEnd(List<LocalDateTime> times) {
        if (columns.columns().stream()
                .anyMatch(column -> Stamp.isRange(written.get(0).row.cell(column)))) {
            return false;
        }
        if (options.stamps() != TimeOptions.Stamps.AUTO || columns.saysEnd()) {
            return options.stamps() != TimeOptions.Stamps.START;
        }
        OptionalInt telling = IntStream.range(1, times.size())
                .filter(i -> written.get(i).stamp.second() == 86_400 || endsItsDay(times, i))
                .findFirst();
        if (telling.isEmpty() || times.get(0).toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return false;
        }
        Written odd = written.get(telling.getAsInt());
        if (Duration.between(times.get(0), times.get(1)).toSeconds()
                != times.get(0).toLocalTime().toSecondOfDay()) {
            throw table.mistake(
                    odd.row,
                    text(odd)
                            + " suggests that stamps end their interval; add 'stamps: end', or 'stamps: start' if they do not");
        }
        problems.warn(
                table.file(),
                odd.row.line(),
                "the days run to 24:00, so stamps were read as ending their interval; 'stamps: start' says otherwise");
        return true;
    }

    /** A 00:00 that follows a later row of the same date. */
    private static boolean endsItsDay(List<LocalDateTime> times, int i) {
        return times.get(i).toLocalTime().equals(LocalTime.MIDNIGHT)
                && times.get(i - 1).getHour() >= 12
                && times.get(i - 1).toLocalDate().equals(times.get(i).toLocalDate());
    }

    private List<Spacing.Placed> instants(List<LocalDateTime> times, boolean ends) {
        List<Spacing.Placed> placed = new ArrayList<>();
        long last = Long.MIN_VALUE;
        for (int i = 0; i < times.size(); i++) {
            LocalDateTime time = times.get(i);
            ZoneOffset offset = written.get(i).stamp.offset();
            if (offset == null) {
                offset = ends
                        ? closingOffset(time, i + 1 < times.size() ? times.get(i + 1) : time.plusDays(1), last)
                        : offset(time, last);
            }
            if (offset != null) {
                last = timing.ticksAt(time.toInstant(offset));
                placed.add(new Spacing.Placed(written.get(i).row, last));
            }
        }
        return placed;
    }

    /** Null for a local time that does not exist. Of a repeated one, the first reading that moves time forward. */
    private @Nullable ZoneOffset offset(LocalDateTime time, long last) {
        List<ZoneOffset> valid = zone.getRules().getValidOffsets(time);
        if (valid.size() == 2 && timing.ticksAt(time.toInstant(valid.get(0))) <= last) {
            return valid.get(1);
        }
        return valid.isEmpty() ? null : valid.get(0);
    }

    /** Meters stamp the interval that ends at a clock change with the old clock's time. */
    private @Nullable ZoneOffset closingOffset(LocalDateTime time, LocalDateTime next, long last) {
        ZoneOffsetTransition change =
                zone.getRules().nextTransition(time.minusDays(1).toInstant(ZoneOffset.UTC));
        boolean oldClock = change != null
                && change.getDateTimeBefore().equals(time)
                && timing.ticksAt(change.getInstant()) > last
                && (change.isGap() ? next.isAfter(change.getDateTimeAfter()) : !next.isAfter(time));
        return change != null && oldClock ? change.getOffsetBefore() : offset(time, last);
    }

    private String text(Written each) {
        return Spelling.quote(columns.columns().stream()
                .map(each.row::cell)
                .collect(Collectors.joining(" "))
                .strip());
    }
}
