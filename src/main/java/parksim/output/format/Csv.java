package parksim.output.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import parksim.model.Decimals;
import parksim.model.Ticks;

/** Writes rows in which text stays text: a cell that a spreadsheet would take for a formula gets an apostrophe. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("'*[-=+@\t\r]");
    /** Enough for hours to come back as the same millisecond. */
    private static final int PLACES = 8;

    private final Appendable out;
    private final StringBuilder line = new StringBuilder();

    public Csv(Appendable out) {
        this.out = out;
    }

    public static Content table(List<String> header, Consumer<Csv> rows) {
        return out -> {
            Csv csv = new Csv(out);
            csv.cells(header);
            rows.accept(csv);
        };
    }

    /** NaN leaves its cell empty. */
    public void row(Object... cells) {
        cells(Arrays.asList(cells));
    }

    public void cells(List<?> cells) {
        try {
            line.setLength(0);
            boolean first = true;
            for (Object cell : cells) {
                String text = cell instanceof Double number ? Decimals.text(number, PLACES) : cell.toString();
                if (cell instanceof Number || isPlain(text)) {
                    line.append(first ? "" : ",").append(text);
                } else {
                    FORMAT.print(
                            cell instanceof String && FORMULA.matcher(text).lookingAt() ? "'" + text : text,
                            line,
                            first);
                }
                first = false;
            }
            out.append(line.append('\n'));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Most cells need neither quotes nor an apostrophe, and the library is slow to find that out. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            if (!(each >= 'A' || (each >= '0' && each <= ':') || (i > 0 && (each == '-' || each == '.')))) {
                return false;
            }
        }
        return true;
    }

    /** A time in hours, or an empty cell for one that never came or was never set. */
    public static double hours(long ticks) {
        return ticks < 0 || ticks >= Ticks.NEVER ? Double.NaN : Ticks.hours(ticks);
    }
}
