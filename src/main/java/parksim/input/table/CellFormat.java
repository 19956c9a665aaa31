package parksim.input.table;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** What a workbook's number format says of a cell's number. */
record CellFormat(int id, String code) {
    private static final Pattern TIME =
            Pattern.compile("(?=.*[ymdhs])(?:[ymdhs\\[\\]:/.,\\- ]|am/pm|a/p|a{3,4}|(?<=s[.,]0{0,2})0|\\P{ASCII})*+");
    private static final Pattern LABEL = Pattern.compile("[0#.,]+ ?([^0#.,][^0#]*?)\\.?");

    static CellFormat of(Cell cell) {
        return new CellFormat(
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                Objects.toString(cell.getDataFormatString(), ""));
    }

    /** The first section, without literal text, colours and locales. */
    private String tokens() {
        return code.replaceAll("\"[^\"]*\"|\\[(?![hms]+])[^\\]]*]|[\\\\_*].", "")
                .replaceFirst(";.*", "")
                .toLowerCase(Locale.ROOT);
    }

    boolean isTime() {
        return (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (!code.isEmpty() && id != 0 && TIME.matcher(tokens()).matches());
    }

    boolean showsHours() {
        return id == 22 || tokens().contains("h");
    }

    boolean showsFractionsOfSeconds() {
        return id == 47 || tokens().matches(".*s]?[.,]0.*");
    }

    /** The text that follows the number, as in 1.5 MW, or {@link NumberCells#SHARE}; empty if none does. */
    String label() {
        if (id == 9 || id == 10 || tokens().contains("%")) {
            return NumberCells.SHARE;
        }
        String shown = code.replaceFirst(";.*", "")
                .replaceAll("\\[\\$([^\\]-]*)[^\\]]*]", "$1")
                .replaceAll("\\[[^\\]]*]|[_*].|[\"\\\\]", "")
                .strip();
        Matcher label = LABEL.matcher(shown);
        return id != 0 && label.matches() ? label.group(1).strip() : "";
    }

    /** The unit of time that follows the number, as in 90 min or 3 min/pc; empty if none does. */
    String unitOfTime() {
        return label().matches("\\p{L}+\\.?( ?/.*)?")
                ? ColumnNames.unit("(" + label() + ")").replace("_", "")
                : "";
    }
}
