package parksim.output.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import parksim.model.Decimals;
import parksim.model.Ticks;

/** Writes rows in which text stays text: a cell that a spreadsheet would take for a formula gets an apostrophe. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA = Pattern.compile("'*[-=+@\t\r]");
    /** Enough for hours to come back as the same millisecond. */
    private static final int PLACES = 8;

    private final CSVPrinter printer;

    public Csv(Appendable out) throws IOException {
        printer = new CSVPrinter(out, FORMAT);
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
            for (Object cell : cells) {
                String text = text(cell);
                printer.print(text.isEmpty() ? null : text);
            }
            printer.println();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return Decimals.text(number, PLACES);
        }
        String text = cell.toString();
        return cell instanceof String && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** A time in hours, or an empty cell for one that never came or was never set. */
    public static double hours(long ticks) {
        return ticks < 0 || ticks >= Ticks.NEVER ? Double.NaN : Ticks.hours(ticks);
    }
}
