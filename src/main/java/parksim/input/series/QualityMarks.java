package parksim.input.series;

import java.util.List;
import java.util.regex.Pattern;
import parksim.input.shape.Header;
import parksim.input.table.Numbers;
import parksim.input.table.Table;
import parksim.input.text.Problems;
import parksim.input.text.Spelling;
import parksim.model.Decimals;

/** Some portals fill a gap with a number, mostly 0, and say so in a column of its own. */
final class QualityMarks {
    private static final String HEADER = ".*(quality|status|flag|qualit[aäeé]t?|质量|状态).*";
    private static final Pattern MISSING = Pattern.compile(
            "missing|invalid|no data|no reading|bad|faulty|fehlt|fehlend|fehlwert|gest[oö]rt|ung[uü]ltig|manquante?|缺失|无效");

    private QualityMarks() {}

    /** {@code rows} are those within the horizon. */
    static void remark(SeriesColumn column, List<Table.Row> rows, Problems problems) {
        Header header = column.table().shape().header();
        int quality = header.find(HEADER);
        if (quality < 0) {
            return;
        }
        List<Table.Row> marked = rows.stream()
                .filter(row -> !Numbers.isMissing(row.cell(column.index()))
                        && MISSING.matcher(Spelling.fold(row.cell(quality))).matches())
                .toList();
        if (!marked.isEmpty()) {
            problems.warn(
                    column.table().table().file(),
                    marked.get(0).line(),
                    Spelling.quote(marked.get(0).cell(quality)) + " under " + Spelling.quote(header.name(quality))
                            + " marks " + Decimals.counted(marked.size(), "row")
                            + " from here on, whose values are used as they stand; empty those values and give 'gaps', or fill them in");
        }
    }
}
