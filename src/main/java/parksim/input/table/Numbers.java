package parksim.input.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.input.text.BadInputException;
import parksim.input.text.Spelling;

/** Reads a table's numbers under the one decimal mark that its cells bear out. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?|,\\d+)([eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
    private static final Set<String> MISSING = Set.of("", "-", "--", "n/a", "n/e", "na", "nan", "null", "none", "#n/a");

    private final Table table;
    private final List<Table.Row> rows;
    private final Mark stated;
    private final Map<Integer, Mark> marks = new HashMap<>();
    private final Map<Integer, Mark> shown = new HashMap<>();

    /** A decimal mark. */
    public enum Mark {
        AUTO,
        POINT,
        COMMA
    }

    public Numbers(Table table, List<Table.Row> rows, Mark stated) {
        this.table = table;
        this.rows = rows;
        this.stated = stated;
    }

    public static boolean isMissing(String cell) {
        return cell.length() < 5 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        String text = plain(cell);
        return WITH_POINT.matcher(text).matches() || WITH_COMMA.matcher(text).matches();
    }

    /** NaN for any cell that cannot be read, where it is not needed. */
    public double readIfSound(Table.Row row, int column) {
        try {
            return isNumber(row.cell(column)) ? read(row, column) : Double.NaN;
        } catch (BadInputException doubtful) {
            return Double.NaN;
        }
    }

    /** NaN for a cell that is empty or marked as missing. */
    public double read(Table.Row row, int column) {
        table.requireSaved(row, column);
        String cell = row.cell(column);
        if (isMissing(cell)) {
            return Double.NaN;
        }
        String text = plain(cell);
        boolean point = WITH_POINT.matcher(text).matches();
        boolean comma = WITH_COMMA.matcher(text).matches();
        if (!point && !comma) {
            throw table.mistake(
                    row,
                    Spelling.quote(cell)
                            + (cell.matches("#\\p{Lu}[\\p{Lu}/0]*[!?]")
                                    ? " is a spreadsheet's error; mend the cell's formula"
                                    : " is not a number; put units in the header, and leave a missing value empty"));
        }
        if ((text.indexOf(',') < 0 && text.indexOf('.') < 0)
                || table.numberCells().isExact(row, column)) {
            return Double.parseDouble(text);
        }
        Mark mark = marks.computeIfAbsent(column, this::markOf);
        if (mark == Mark.AUTO) {
            throw table.mistake(
                    row,
                    Spelling.quote(cell)
                            + " may have a decimal mark or a thousands mark; it is " + text.replace(",", "")
                            + " with 'decimal: point', and "
                            + text.replace(".", "").replace(',', '.')
                            + " with 'decimal: comma'; where no key can be given, write it like 1234 or 1.2340");
        }
        if (!(mark == Mark.POINT ? point : comma)) {
            throw table.mistake(
                    row,
                    Spelling.quote(cell) + " does not have the decimal "
                            + mark.name().toLowerCase(Locale.ROOT) + " of this column; use one mark throughout");
        }
        return Double.parseDouble(
                mark == Mark.POINT
                        ? text.replace(",", "")
                        : text.replace(".", "").replace(',', '.'));
    }

    private Mark markOf(int column) {
        if (stated != Mark.AUTO) {
            return stated;
        }
        Mark mark = shownBy(column);
        // Only a decimal comma makes a point a thousands mark, and such files are not separated by commas.
        boolean pointsOnly = rows.stream().noneMatch(row -> row.cell(column).contains(","));
        return mark == Mark.AUTO && pointsOnly && table.separator() != ';' ? Mark.POINT : mark;
    }

    /** By the column's text cells, or else by any. A workbook's number cells say nothing of how its text is written. */
    private Mark shownBy(int column) {
        Mark own = evidence(rows.stream().flatMap(row -> texts(row, IntStream.of(column))));
        return own != Mark.AUTO
                ? own
                : evidence(rows.stream().flatMap(row -> texts(row, IntStream.range(0, row.width()))));
    }

    private Stream<String> texts(Table.Row row, IntStream columns) {
        return columns.filter(column -> !table.numberCells().isExact(row, column))
                .mapToObj(row::cell);
    }

    /** Whether a cell like 1.200 is read with a decimal point only because nothing speaks against that. */
    boolean isDoubtful(Table.Row row, int column) {
        return stated == Mark.AUTO
                && table.separator() != ','
                && THOUSANDS.matcher(row.cell(column)).matches()
                && !table.numberCells().isExact(row, column)
                && shown.computeIfAbsent(column, this::shownBy) == Mark.AUTO;
    }

    private static Mark evidence(Stream<String> cells) {
        return cells.map(Numbers::plain)
                .map(text -> {
                    boolean point = WITH_POINT.matcher(text).matches();
                    return point == WITH_COMMA.matcher(text).matches() ? Mark.AUTO : point ? Mark.POINT : Mark.COMMA;
                })
                .filter(mark -> mark != Mark.AUTO)
                .findFirst()
                .orElse(Mark.AUTO);
    }

    /** Without currency signs and grouping spaces, and with the minus in front. */
    private static String plain(String cell) {
        if (cell.length() > 40) {
            return "";
        }
        if (PLAIN.matcher(cell).matches()) {
            return cell;
        }
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("[€$£¥]", "")
                .strip()
                .replace('−', '-')
                .replace('–', '-')
                .replaceAll("(?<=\\d)[ '’](?=\\d{3}(\\D|$))", "")
                .replaceAll("^\\((.*)\\)$", "-$1")
                .replaceAll("^([\\d.,]+)-$", "-$1");
    }
}
