package parksim.input.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * What a workbook knows of its number cells beyond their text. A cell is found by its line and text, which stay the same when
 * a table's columns are rearranged.
 *
 * @param labels for each number cell that has a fraction or a label, the text that its format shows beside it, such as MW
 * @param dayZero the date that the day number 0 stands for
 */
public record NumberCells(Map<Place, String> labels, LocalDate dayZero) {
    static final NumberCells NONE = new NumberCells(Map.of(), LocalDate.of(1899, 12, 30));

    /** The label of a cell that holds 0.05 and shows 5%, unlike one that only has the sign written behind it. */
    public static final String SHARE = "(a share)";

    /** A cell. */
    public record Place(int line, String text) {}

    /** Whether the cell's point is a decimal one, whatever the file's text cells use. */
    boolean isExact(Table.Row row, int column) {
        return !labels.isEmpty() && labels.containsKey(new Place(row.line(), row.cell(column)));
    }

    String label(Table.Row row, int column) {
        return labels.isEmpty() ? "" : labels.getOrDefault(new Place(row.line(), row.cell(column)), "");
    }

    /** The different labels in a column. */
    public List<String> labels(List<Table.Row> rows, int column) {
        return rows.stream()
                .map(row -> label(row, column))
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
    }
}
