package parksim.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import parksim.input.text.BadInputException;
import parksim.input.text.Problems;
import parksim.input.text.Spelling;

/** Reads a sheet of an .xlsx file as the text that a clean CSV file would have. */
final class Workbook {
    private static final long MOST_CELLS = 20_000_000;

    private Workbook() {}

    /** Without a name, takes the first visible sheet that holds a table, and says so if there was a choice. */
    static Table read(Path file, byte[] bytes, String name, Problems problems) {
        try {
            return read(file, new WorkbookParts(file, bytes), name, problems);
        } catch (BadInputException mistake) {
            throw mistake;
        } catch (IOException | RuntimeException mistake) {
            throw BadInputException.at(
                    file, 0, "this is not a readable .xlsx workbook; if it is a zip archive, unpack it first");
        }
    }

    private static Table read(Path file, WorkbookParts parts, String name, Problems problems) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(parts.readable()), new ReadingOptions(true, true))) {
            Map<Sheet, Table> tables = new LinkedHashMap<>();
            LocalDate dayZero = book.isDate1904() ? LocalDate.of(1904, 1, 1) : NumberCells.NONE.dayZero();
            for (Sheet sheet : wanted(file, book, name)) {
                tables.put(sheet, table(file, sheet, parts, dayZero));
            }
            tables.values().removeIf(table -> table.rows().stream().noneMatch(row -> row.filled() > 1));
            if (tables.isEmpty()) {
                refuseIfHidden(file, book, name);
                return new Table(file, List.of(), Table.WORKBOOK);
            }
            Map.Entry<Sheet, Table> first = tables.entrySet().iterator().next();
            if (tables.size() > 1) {
                problems.warn(
                        file,
                        0,
                        "the workbook has several tables and the first, '"
                                + first.getKey().getName() + "', was read; the key 'sheet' picks another");
            }
            remarkOnHidden(first.getValue(), parts.hiddenLines(first.getKey().getId()), problems);
            return first.getValue();
        }
    }

    private static List<Sheet> wanted(Path file, ReadableWorkbook book, String name) {
        List<Sheet> wanted = book.getSheets()
                .filter(sheet -> name.isEmpty()
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().equalsIgnoreCase(name))
                .toList();
        if (wanted.isEmpty() && !name.isEmpty()) {
            throw BadInputException.at(
                    file,
                    0,
                    "there is no sheet " + Spelling.quote(name) + "; "
                            + Spelling.hint(
                                    name, book.getSheets().map(Sheet::getName).toList()));
        }
        return wanted;
    }

    private static void refuseIfHidden(Path file, ReadableWorkbook book, String name) {
        List<String> hidden = book.getSheets()
                .filter(sheet -> sheet.getVisibility() != SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList();
        if (name.isEmpty() && !hidden.isEmpty()) {
            throw BadInputException.at(
                    file,
                    0,
                    "no visible sheet holds a table; to read a hidden one with 'sheet', " + Spelling.list(hidden));
        }
    }

    private static void remarkOnHidden(Table table, Set<Integer> hiddenLines, Problems problems) {
        table.rows().stream()
                .filter(row -> hiddenLines.contains(row.line()))
                .findFirst()
                .ifPresent(
                        row -> problems.warn(
                                table.file(),
                                row.line(),
                                "rows that are hidden, as by a filter, are read too, here and below; delete those that are not meant"));
    }

    private static Table table(Path file, Sheet sheet, WorkbookParts parts, LocalDate dayZero) throws IOException {
        Map<NumberCells.Place, String> labels = new HashMap<>();
        List<Table.Row> rows =
                filled(rows(file, sheet, parts.unsaved(sheet.getId()), labels), parts.merged(sheet.getId()), labels);
        return new Table(file, rows, Table.WORKBOOK, new NumberCells(labels, dayZero));
    }

    /** A merged cell fills its range, but a title that is alone in its row stays one cell. */
    private static List<Table.Row> filled(
            List<Table.Row> rows, List<CellRangeAddress> merged, Map<NumberCells.Place, String> labels) {
        NavigableMap<Integer, Table.Row> byLine = new TreeMap<>();
        rows.forEach(row -> byLine.put(row.line(), row));
        int width = rows.stream().mapToInt(Table.Row::width).max().orElse(0);
        for (CellRangeAddress range : merged) {
            Table.Row top = byLine.get(range.getFirstRow() + 1);
            if (top != null && !top.cell(range.getFirstColumn()).isEmpty()) {
                String text = top.cell(range.getFirstColumn());
                int last = top.filled() == 1 ? range.getFirstColumn() : Math.min(width - 1, range.getLastColumn());
                for (int column = range.getFirstColumn(); column <= last; column++) {
                    int at = column;
                    byLine.subMap(top.line(), true, range.getLastRow() + 1, true)
                            .replaceAll((line, row) -> row.with(at, text));
                }
                String label = labels.get(new NumberCells.Place(top.line(), text));
                if (label != null) {
                    byLine.subMap(top.line(), true, range.getLastRow() + 1, true)
                            .keySet()
                            .forEach(line -> labels.put(new NumberCells.Place(line, text), label));
                }
            }
        }
        return merged.isEmpty() ? rows : List.copyOf(byLine.values());
    }

    private static List<Table.Row> rows(
            Path file, Sheet sheet, Set<String> unsaved, Map<NumberCells.Place, String> labels) throws IOException {
        List<Table.Row> rows = new ArrayList<>();
        long cells = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> all = stream.iterator(); all.hasNext(); ) {
                Row source = all.next();
                Table.Row row = new Table.Row(
                        source.getRowNum(),
                        source.stream()
                                .map(cell -> cell != null
                                                && !unsaved.isEmpty()
                                                && unsaved.contains(
                                                        cell.getAddress().toString())
                                        ? Table.UNSAVED
                                        : CellText.of(cell))
                                .toList());
                noteNumbers(source, row, labels);
                cells += 1 + row.cells().size();
                if (cells > MOST_CELLS) {
                    throw BadInputException.at(
                            file, row.line(), "the sheet passes the limit of " + MOST_CELLS + " cells");
                }
                if (row.filled() > 0) {
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static void noteNumbers(Row source, Table.Row row, Map<NumberCells.Place, String> labels) {
        for (int column = 0; column < source.getCellCount(); column++) {
            Cell cell = source.getCell(column);
            if (cell != null
                    && cell.getValue() instanceof BigDecimal
                    && !CellFormat.of(cell).isTime()) {
                String label = CellFormat.of(cell).label();
                if (!label.isEmpty() || row.cell(column).contains(".")) {
                    // Equal numbers in one row share a place, and an unlabelled one must not take the other's label
                    // away.
                    labels.merge(
                            new NumberCells.Place(row.line(), row.cell(column)),
                            label,
                            (one, other) -> one.isEmpty() ? other : one);
                }
            }
        }
    }
}
