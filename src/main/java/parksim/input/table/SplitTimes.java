package parksim.input.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import parksim.input.table.Table.Row;
import parksim.input.text.Words;

/** Joins a date and a time of day that stand in two columns, such as "Due Date" and "Due Time". */
public final class SplitTimes {
    private static final List<String> POINTS = List.of("due", "release", "start");
    private static final String TIME_OF_DAY = "uhrzeit|timeofday|heure|时刻";

    private SplitTimes() {}

    /** The rows from the header on, with each time added to its date and its own column emptied. */
    static List<Row> joined(List<Row> rows, ColumnNames names) {
        List<Row> joined = rows;
        for (String point : POINTS) {
            joined = joined(joined, names, point);
        }
        return joined;
    }

    private static List<Row> joined(List<Row> rows, ColumnNames names, String point) {
        Row header = rows.get(0);
        IntStream columns = IntStream.range(0, header.width());
        int date = columns.filter(c -> names.base(names.of(header.cell(c))).equals(point)
                        || (point.equals("start") && names.of(header.cell(c)).equals("date")))
                .filter(c -> holds(rows, c, SplitTimes::isDateAlone))
                .findFirst()
                .orElse(-1);
        OptionalInt time = IntStream.range(0, header.width())
                .filter(c -> date >= 0 && !names.isNamed(header.cell(c)))
                .filter(c ->
                        Words.joined(header.cell(c)).matches(point + "(time)?") || isTimeOf(header.cells(), c, date))
                .filter(c -> holds(rows, c, cell -> Stamp.clock(cell).isPresent()))
                .findFirst();
        if (time.isEmpty()) {
            return rows;
        }
        String name = names.isNamed(header.cell(date)) ? header.cell(date) : point;
        return rows.stream()
                .map(row -> row.with(
                                date,
                                row.equals(header) ? name : (row.cell(date) + " " + row.cell(time.getAsInt())).strip())
                        .with(time.getAsInt(), ""))
                .toList();
    }

    /** By the headers: "Delivery time" beside "Delivery date", or a plain time of day right after any date. */
    public static boolean isTimeOf(List<String> headers, int time, int date) {
        String own = Words.joined(headers.get(time));
        String stem = Words.joined(headers.get(date)).replaceFirst("date|datum|termin|日期", "");
        return time != date
                && ((time == date + 1 && own.matches(TIME_OF_DAY))
                        || (!stem.isEmpty()
                                && own.replaceFirst(TIME_OF_DAY + "|time|zeit|时间", "")
                                        .equals(stem)));
    }

    private static boolean isDateAlone(String cell) {
        return Stamp.parse(cell).filter(stamp -> stamp.second() < 0).isPresent();
    }

    private static boolean holds(List<Row> rows, int column, Predicate<String> test) {
        return rows.stream().anyMatch(row -> test.test(row.cell(column)));
    }
}
