package parksim.input.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import parksim.input.text.BadInputException;
import parksim.input.text.Problems;
import parksim.input.text.Spelling;
import parksim.input.text.TextFile;

/** A file's rows of trimmed cells, without the blank ones. */
public record Table(Path file, List<Row> rows, char separator, NumberCells numberCells) {
    /** Stands for the separator of a workbook. */
    static final char WORKBOOK = 'x';

    /** Stands in a workbook's cell whose formula was saved without its value. */
    public static final String UNSAVED = "=(no saved value)";

    Table(Path file, List<Row> rows, char separator) {
        this(file, rows, separator, NumberCells.NONE);
    }

    /** A row, and the line on which it begins. */
    public record Row(int line, List<String> cells) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        public long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        /** The number of cells up to the last that is filled. */
        public int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isEmpty()) {
                width--;
            }
            return width;
        }

        public Row with(int column, String cell) {
            List<String> changed = new ArrayList<>(cells);
            changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            changed.set(column, cell);
            return new Row(line, List.copyOf(changed));
        }

        /** A comment, a ruler or a sum, rather than data. */
        public boolean isAside() {
            String first = Spelling.fold(
                    cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse(""));
            return first.startsWith("#") || ASIDE.matcher(first).matches();
        }

        private static final Pattern ASIDE = Pattern.compile(
                "[-=_*]{3,}|((grand |sub-?)?totals?|sum|summe|gesamt(ergebnis|summe)?|average|mean|合计|总计|小计):?");
    }

    /** Which sheet and code page to use, where the file leaves that open. */
    public record Options(String sheet, @Nullable Charset encoding) {
        public static final Options NONE = new Options("", null);
    }

    public static Table read(Path file, Options options, Problems problems) {
        byte[] bytes = TextFile.bytes(file, problems);
        String magic = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (magic.equals("d0cf11e0")) {
            throw BadInputException.at(file, 0, "this is an old or encrypted Excel file; save it as .xlsx or CSV");
        }
        Table table = magic.equals("504b0304")
                ? Workbook.read(file, bytes, options.sheet(), problems)
                : Delimited.read(file, TextFile.decode(bytes, file, options.encoding(), problems));
        if (table.rows.isEmpty()) {
            throw BadInputException.at(file, 0, "the file is empty");
        }
        return table;
    }

    public BadInputException mistake(Row row, String message) {
        return BadInputException.at(file, row.line, message);
    }

    public Table withRows(List<Row> others) {
        return new Table(file, others, separator, numberCells);
    }

    /** A formula's missing value must not pass for an empty cell. */
    public void requireSaved(Row row, int column) {
        if (row.cell(column).equals(UNSAVED)) {
            throw mistake(
                    row,
                    "the formula in column " + (column + 1)
                            + " has no saved value; open the workbook in a spreadsheet and save it, or paste values");
        }
    }

    /** Stray cells usually mean that a comma inside a number has split it. */
    public void requireFits(Row row, int columns) {
        if (row.cells.stream().skip(columns).anyMatch(cell -> !cell.isEmpty())) {
            throw mistake(
                    row,
                    "the row has more cells than the header's " + columns
                            + "; if numbers have commas, separate cells with semicolons or quote them");
        }
    }

    static String trim(String cell) {
        String text = cell.replace('\u00a0', ' ').replace("\u200b", "").strip();
        // Portals write ="00:15" to keep a spreadsheet from converting the cell.
        return text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1
                ? text.substring(2, text.length() - 1)
                : text;
    }
}
