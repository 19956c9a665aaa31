package parksim.input.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import parksim.model.Ticks;

/** The text that a workbook's cell would have in a clean CSV file. */
final class CellText {
    private static final Pattern ISO = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?Z?|P(?=\\d|T\\d)(\\d+D)?(T(\\d+H)?(\\d+M)?(\\d+S)?)?");

    private CellText() {}

    static String of(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        CellFormat format = CellFormat.of(cell);
        if (cell.getValue() instanceof BigDecimal number) {
            return format.isTime() ? time(cell, number.doubleValue(), format) : number + format.unitOfTime();
        }
        if (cell.getValue() instanceof String text
                && format.isTime()
                && ISO.matcher(text).matches()) {
            return iso(text.replaceFirst("(\\.\\d+)?Z?$", ""), format);
        }
        return Normalizer.normalize(
                Table.trim(
                        cell.getValue() == null
                                ? Objects.toString(cell.getRawValue(), "")
                                : cell.getValue().toString()),
                Normalizer.Form.NFC);
    }

    /** A workbook has no zones, so a Z says nothing. */
    private static String iso(String text, CellFormat format) {
        if (text.startsWith("P")) {
            return Ticks.clock(Duration.parse(text).toMillis());
        }
        LocalDateTime time = LocalDateTime.parse(text);
        return time.getYear() <= 1900 ? time.toLocalTime().toString() : dated(time, format);
    }

    /** Days are binary fractions, so 01:00 may be stored a hair early. A small value is a time or a duration, not a date. */
    private static String time(Cell cell, double days, CellFormat format) {
        if (days < 366) {
            return duration(Math.round(days * Ticks.DAY), format);
        }
        return dated(cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS), format);
    }

    /** A time per piece is multiplied by thousands, so a short one keeps its fraction of a second. */
    private static String duration(long ticks, CellFormat format) {
        boolean nearMinute =
                ticks > Ticks.SECOND && Math.floorMod(ticks + Ticks.SECOND / 10, Ticks.MINUTE) < Ticks.SECOND / 5;
        long fraction = ticks % Ticks.SECOND;
        if (fraction == 0 || !(format.showsFractionsOfSeconds() || (ticks < Ticks.HOUR && !nearMinute))) {
            return Ticks.clock(ticks);
        }
        return String.format(
                Locale.ROOT,
                "%d:%02d:%02d.%03d",
                ticks / Ticks.HOUR,
                ticks / Ticks.MINUTE % 60,
                ticks / Ticks.SECOND % 60,
                fraction);
    }

    private static String dated(LocalDateTime time, CellFormat format) {
        boolean dateAlone = time.toLocalTime().equals(LocalTime.MIDNIGHT) && !format.showsHours();
        return dateAlone ? time.toLocalDate().toString() : time.toString();
    }
}
