package parksim.input.weather;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.input.table.Numbers;
import parksim.input.table.Table;
import parksim.input.table.Table.Row;
import parksim.input.text.Spelling;

/** Recognises a weather file by its content, and says where its values are and what its stamps mean. */
final class WeatherFormats {
    private static final int HEADER_ROWS = 100;

    /** The quantities of a weather row, with the headers that the formats give them. */
    enum Field {
        GHI("ghi.*|g\\(h\\)|allsky_sfc_sw_dwn|shortwave_radiation( .*)?"),
        DNI("dni.*|gb\\(n\\)|allsky_sfc_sw_dni|direct_normal_irradiance( .*)?"),
        DHI("dhi.*|gd\\(h\\)|allsky_sfc_sw_diff|diffuse_radiation( .*)?"),
        TEMPERATURE("temperature( .*|_c( .*)?|_2m.*)?|t2m|dry-bulb.*"),
        WIND("wind[ _][(]?m[ _/]s([ )].*)?|wind speed( .*)?|wspd.*|ws10m|wind_?speed_10m.*");

        final String headers;

        Field(String headers) {
            this.headers = headers;
        }
    }

    /**
     * How to read a file. Its table begins at the header.
     *
     * @param zone null where the stamps are in the site's zone or say so themselves
     * @param units text that names each field's unit
     */
    record Layout(
            String format,
            Table table,
            @Nullable ZoneId zone,
            boolean endStamps,
            boolean typical,
            double latitude,
            double longitude,
            String units) {}

    private WeatherFormats() {}

    static Layout recognise(Table table) {
        Row first = table.rows().get(0);
        String opening = Spelling.fold(first.cell(0));
        if (opening.equals("location")
                && table.rows().stream().limit(HEADER_ROWS).anyMatch(row -> row.cell(0)
                        .equalsIgnoreCase("DATA PERIODS"))) {
            return epw(table);
        }
        int header = headerRow(table);
        Table data = new Table(
                table.file(), table.rows().subList(header, table.rows().size()), table.separator());
        String preamble = table.rows().stream()
                .limit(header)
                .map(row -> String.join(" ", row.cells()))
                .collect(Collectors.joining("\n"));
        String names = Spelling.fold(String.join(",", table.rows().get(header).cells()));
        if (names.startsWith("date (mm/dd/yyyy)")) {
            return new Layout(
                    "TMY3",
                    data,
                    hours(table, first, 3),
                    true,
                    true,
                    number(table, first, 4),
                    number(table, first, 5),
                    "");
        }
        if (names.contains("g(h)") || names.contains("gb(n)")) {
            return new Layout(
                    "PVGIS",
                    data,
                    ZoneOffset.UTC,
                    false,
                    true,
                    after("Latitude[^:]*:", preamble),
                    after("Longitude[^:]*:", preamble),
                    "");
        }
        if (names.contains("allsky_sfc")) {
            return nasa(table, data, preamble);
        }
        if (header > 1 && column(first, "time zone") >= 0) {
            return nsrdb(table, data);
        }
        if (names.contains("_radiation") || names.contains("direct_normal_irradiance")) {
            return openMeteo(table, data, header);
        }
        return new Layout("CSV", data, null, false, false, Double.NaN, Double.NaN, "");
    }

    private static int headerRow(Table table) {
        for (int r = 0; r < Math.min(HEADER_ROWS, table.rows().size()); r++) {
            Row row = table.rows().get(r);
            if (row.filled() > 1 && (column(row, Field.GHI.headers) >= 0 || column(row, Field.DNI.headers) >= 0)) {
                return r;
            }
        }
        throw table.mistake(
                table.rows().get(0),
                "this is no weather file that parksim knows; use EPW, TMY3, PVGIS TMY, NSRDB, NASA POWER or Open-Meteo with solar radiation, or a table with time, ghi_w_m2, temperature_c and wind_m_s");
    }

    /** The first column whose header fits, leaving out those that only describe another. */
    static int column(Row header, String names) {
        return IntStream.range(0, header.cells().size())
                .filter(c -> {
                    String name = Spelling.fold(header.cell(c));
                    return name.matches(names) && !name.matches(".*(source|uncert|units).*");
                })
                .findFirst()
                .orElse(-1);
    }

    /** EPW has no header, so it is given one. Rows of part of an hour are told apart by their order. */
    private static Layout epw(Table table) {
        List<Row> rows = new ArrayList<>(List.of(new Row(
                1, List.of("year", "month", "day", "hour", "minute", "ghi", "dni", "dhi", "temperature", "wind_m_s"))));
        Row periods = table.rows().stream()
                .filter(row -> row.cell(0).equalsIgnoreCase("DATA PERIODS"))
                .findFirst()
                .orElseThrow();
        double records = number(table, periods, 2);
        if (!(records >= 1 && records <= 60)) {
            throw table.mistake(periods, "the third field must give the rows per hour, from 1 to 60; it is usually 1");
        }
        int perHour = (int) records;
        for (Row row : table.rows()
                .subList(table.rows().indexOf(periods) + 1, table.rows().size())) {
            if (!row.cell(3).matches("\\d{1,2}")) {
                throw table.mistake(row, "this is not an EPW data row, as its fourth field is no hour");
            }
            String hour = Integer.toString(Integer.parseInt(row.cell(3)) - 1);
            String minute = Integer.toString((rows.size() - 1) % perHour * 60 / perHour);
            rows.add(new Row(
                    row.line(),
                    List.of(
                            "2000",
                            row.cell(1),
                            row.cell(2),
                            hour,
                            minute,
                            row.cell(13),
                            row.cell(14),
                            row.cell(15),
                            row.cell(6),
                            row.cell(21))));
        }
        Row first = table.rows().get(0);
        int last = IntStream.range(0, first.cells().size())
                .filter(c -> !first.cell(c).isEmpty())
                .max()
                .orElse(0);
        return new Layout(
                "EPW",
                new Table(table.file(), rows, table.separator()),
                hours(table, first, last - 1),
                false,
                true,
                number(table, first, last - 3),
                number(table, first, last - 2),
                "");
    }

    private static Layout nasa(Table table, Table data, String preamble) {
        double longitude = after("(?i)Longitude", preamble);
        if (!(preamble.contains(" in UTC") || (preamble.contains(" in LST") && Math.abs(longitude) <= 180))
                || column(data.rows().get(0), "hr") < 0) {
            throw table.mistake(
                    table.rows().get(0),
                    "a NASA POWER file must be hourly and keep its header, which says whether times are UTC or LST; download it again");
        }
        ZoneOffset offset =
                preamble.contains(" in UTC") ? ZoneOffset.UTC : ZoneOffset.ofHours((int) Math.round(longitude / 15));
        return new Layout(
                "NASA POWER", data, offset, false, false, after("(?i)Latitude", preamble), longitude, preamble);
    }

    private static Layout nsrdb(Table table, Table data) {
        Row names = table.rows().get(0);
        Row values = table.rows().get(1);
        int year = column(data.rows().get(0), "year");
        // A typical year takes its months from different years, and so has far fewer rows than its years have hours.
        long years = data.rows().stream()
                .skip(1)
                .map(row -> row.cell(year))
                .distinct()
                .count();
        boolean typical = years > 2 && data.rows().size() < (years - 1) * 8760;
        return new Layout(
                "NSRDB",
                data,
                hours(table, values, column(names, "time zone")),
                false,
                typical,
                number(table, values, column(names, "latitude")),
                number(table, values, column(names, "longitude")),
                "");
    }

    private static Layout openMeteo(Table table, Table data, int header) {
        Row names = table.rows().get(0);
        int offset = header > 1 ? column(names, "utc_offset_seconds") : -1;
        if (offset < 0) {
            return new Layout("Open-Meteo", data, null, true, false, Double.NaN, Double.NaN, "");
        }
        Row values = table.rows().get(1);
        // A daily block may follow the hourly one.
        List<Row> hourly = Stream.concat(
                        Stream.of(data.rows().get(0)),
                        data.rows().stream().skip(1).takeWhile(row -> !row.cell(0)
                                .equals("time")))
                .toList();
        return new Layout(
                "Open-Meteo",
                new Table(table.file(), hourly, table.separator()),
                offset(table, values, number(table, values, offset)),
                true,
                false,
                number(table, values, column(names, "latitude")),
                number(table, values, column(names, "longitude")),
                "");
    }

    private static ZoneOffset hours(Table table, Row row, int column) {
        return offset(table, row, 3600 * number(table, row, column));
    }

    private static ZoneOffset offset(Table table, Row row, double seconds) {
        if (!(Math.abs(seconds) <= 14 * 3600)) {
            throw table.mistake(
                    row, "the file's time zone is missing or impossible; restore the header as it was downloaded");
        }
        return ZoneOffset.ofTotalSeconds((int) Math.round(seconds));
    }

    private static double number(Table table, Row row, int column) {
        return new Numbers(
                        table, List.of(row), row.cell(column).contains(",") ? Numbers.Mark.COMMA : Numbers.Mark.POINT)
                .read(row, column);
    }

    private static double after(String label, String text) {
        Matcher found = Pattern.compile(label + "\\s*(-?\\d+(?:[.,]\\d+)?)").matcher(text);
        return found.find() ? Double.parseDouble(found.group(1).replace(',', '.')) : Double.NaN;
    }
}
