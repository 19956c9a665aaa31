package parksim.input.table;

import java.time.ZoneId;
import java.util.List;
import parksim.input.text.Problems;
import parksim.model.Timing;

/** A table whose rows have been placed in time, in order, in ticks from the scenario's start. */
public record TimedTable(
        Table table, List<String> header, List<Integer> timeColumns, List<Timed> rows, ZoneId zone, boolean endStamps) {

    /** A row and the interval that it covers. */
    public record Timed(Table.Row row, long from, long to) {}

    public static TimedTable of(Table table, TimeOptions options, Timing timing, Problems problems) {
        return new TimePlacer(table, options, timing, problems).place();
    }

    public List<Table.Row> dataRows() {
        return rows.stream().map(Timed::row).toList();
    }
}
