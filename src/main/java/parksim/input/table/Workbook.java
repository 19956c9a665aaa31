package parksim.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import parksim.input.text.BadInputException;
import parksim.input.text.Problems;
import parksim.input.text.Spelling;
import parksim.model.Ticks;

/** Reads a sheet of an .xlsx file as the text that a clean CSV file would have. */
final class Workbook {
    private static final long MOST_CELLS = 20_000_000;

    private Workbook() {}

    /** Without a name, takes the first sheet that holds a table, and says so if there was a choice. */
    static Table read(Path file, byte[] bytes, String name, Problems problems) {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            Map<String, List<Table.Row>> sheets = new LinkedHashMap<>();
            for (Sheet sheet : book.getSheets().toList()) {
                if (name.isEmpty() || sheet.getName().equalsIgnoreCase(name)) {
                    sheets.put(sheet.getName(), rows(file, sheet));
                }
            }
            if (sheets.isEmpty()) {
                throw BadInputException.at(
                        file,
                        0,
                        "there is no sheet " + Spelling.quote(name) + "; "
                                + Spelling.hint(
                                        name,
                                        book.getSheets().map(Sheet::getName).toList()));
            }
            sheets.values().removeIf(rows -> rows.stream().noneMatch(row -> row.filled() > 1));
            if (sheets.size() > 1) {
                problems.warn(
                        file,
                        0,
                        "the workbook has several tables and the first, '"
                                + sheets.keySet().iterator().next() + "', was read; the key 'sheet' picks another");
            }
            return new Table(file, sheets.values().stream().findFirst().orElse(List.of()), Table.WORKBOOK);
        } catch (BadInputException mistake) {
            throw mistake;
        } catch (IOException | RuntimeException mistake) {
            throw BadInputException.at(
                    file, 0, "this is not a readable .xlsx workbook; if it is a zip archive, unpack it first");
        }
    }

    private static List<Table.Row> rows(Path file, Sheet sheet) throws IOException {
        List<Table.Row> rows = new ArrayList<>();
        long cells = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> all = stream.iterator(); all.hasNext(); ) {
                Row source = all.next();
                Table.Row row = new Table.Row(
                        source.getRowNum(), source.stream().map(Workbook::text).toList());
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

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return isTime(cell) ? time(cell, number.doubleValue()) : number.toString();
        }
        return Normalizer.normalize(
                Table.trim(
                        cell.getValue() == null
                                ? Objects.toString(cell.getRawValue(), "")
                                : cell.getValue().toString()),
                Normalizer.Form.NFC);
    }

    private static boolean isTime(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);

        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || format(cell).matches("(?i).*(yy|dd|h]?:m).*");
    }

    private static String format(Cell cell) {
        return Objects.toString(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\[[^h]*?]|\\\\.", "");
    }

    /** Days are binary fractions, so 01:00 may be stored a hair early. A small value is a time or a duration, not a date. */
    private static String time(Cell cell, double days) {
        if (days < 366) {
            return Ticks.clock(Math.round(days * Ticks.DAY));
        }
        LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        boolean dateAlone = time.toLocalTime().equals(LocalTime.MIDNIGHT)
                && !Objects.equals(cell.getDataFormatId(), 22)
                && !format(cell).matches("(?i).*h.*");
        return dateAlone ? time.toLocalDate().toString() : time.toString();
    }
}
