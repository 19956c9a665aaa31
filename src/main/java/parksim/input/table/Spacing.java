package parksim.input.table;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import parksim.model.Ticks;
import parksim.model.Timing;

/** Works out how long each row of a table lasts, from the instants of its neighbours. */
final class Spacing {
    /** A spacing that holds this many times in a row is a change of resolution, not a string of gaps. */
    private static final int STEADY = 24;

    private Spacing() {}

    /** A row at the instant of its stamp. */
    record Placed(Table.Row row, long at) {}

    static List<TimedTable.Timed> wholeDays(
            List<Placed> placed, List<LocalDateTime> times, Timing timing, ZoneId zone) {
        boolean months = times.size() > 1 && times.stream().allMatch(time -> time.getDayOfMonth() == 1);
        return placed.stream()
                .map(each -> {
                    ZonedDateTime end = timing.at(each.at)
                            .withZoneSameInstant(zone)
                            .plus(1, months ? ChronoUnit.MONTHS : ChronoUnit.DAYS);
                    return new TimedTable.Timed(each.row, each.at, timing.ticksAt(end.toInstant()));
                })
                .toList();
    }

    static List<TimedTable.Timed> intervals(List<Placed> placed, boolean ends) {
        long[] spacing = IntStream.range(1, placed.size())
                .mapToLong(i -> placed.get(i).at - placed.get(i - 1).at)
                .toArray();
        long[] usual = usualSpacing(spacing);
        List<TimedTable.Timed> rows = new ArrayList<>();
        for (int i = 0; i < placed.size(); i++) {
            int neighbour = ends ? i - 1 : i;
            long length =
                    spacing.length == 0 ? Ticks.HOUR : usual[Math.max(0, Math.min(neighbour, spacing.length - 1))];
            if (neighbour >= 0 && neighbour < spacing.length && spacing[neighbour] > 0) {
                length = Math.min(length, spacing[neighbour]);
            }
            long at = placed.get(i).at;
            rows.add(new TimedTable.Timed(placed.get(i).row, ends ? at - length : at, ends ? at : at + length));
        }
        return rows;
    }

    /** The resolution in force at each place: the last steady spacing, or before any, the commonest. */
    private static long[] usualSpacing(long[] spacing) {
        Map<Long, Long> counts = Arrays.stream(spacing)
                .filter(each -> each > 0)
                .boxed()
                .collect(Collectors.groupingBy(each -> each, TreeMap::new, Collectors.counting()));
        long current = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Ticks.HOUR);
        long[] usual = new long[spacing.length];
        int begin = 0;
        for (int i = 1; i <= spacing.length; i++) {
            if (i == spacing.length || spacing[i] != spacing[begin]) {
                current = i - begin >= STEADY && spacing[begin] > 0 ? spacing[begin] : current;
                Arrays.fill(usual, begin, i, current);
                begin = i;
            }
        }
        return usual;
    }
}
