package parksim.input.weather;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import parksim.input.series.TableKeys;
import parksim.input.table.Coverage;
import parksim.input.table.Numbers;
import parksim.input.table.Table;
import parksim.input.table.TimeOptions;
import parksim.input.table.TimedTable;
import parksim.input.table.TimedTable.Timed;
import parksim.input.text.BadInputException;
import parksim.input.text.Problems;
import parksim.input.text.Spelling;
import parksim.input.weather.WeatherFormats.Field;
import parksim.model.Decimals;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.scenario.Site;
import parksim.model.scenario.Weather;
import parksim.weather.Irradiance;
import parksim.weather.Sun;

/** A weather file, read once, from which the weather of any horizon can be cut. */
final class WeatherFile {
    private static final double FAR_KM = 200;
    private static final double ASSUMED_TEMPERATURE_C = 20;
    private static final double ASSUMED_WIND_M_S = 1;

    private final WeatherFormats.Layout layout;
    private final Timing timing;
    private final Coverage.Gaps gaps;
    private final boolean typical;
    private final ZoneId zone;
    private final List<Timed> rows;
    private final Map<Field, double[]> values = new EnumMap<>(Field.class);
    private final long interval;
    /** A typical year's rows by month, day and time. */
    private final Map<LocalDateTime, Integer> byDay = new HashMap<>();

    WeatherFile(TableKeys keys, boolean asTypical, Timing timing, Problems problems) {
        layout = WeatherFormats.recognise(Table.read(keys.file().orElseThrow(), keys.table(), problems));
        this.timing = timing;
        gaps = keys.gaps();
        typical = asTypical || layout.typical();
        TimeOptions stated = keys.time();
        TimeOptions.Stamps own = layout.endStamps()
                ? TimeOptions.Stamps.END
                : layout.format().equals("CSV") ? TimeOptions.Stamps.AUTO : TimeOptions.Stamps.START;
        TimeOptions options = new TimeOptions(
                stated.stamps() == TimeOptions.Stamps.AUTO ? own : stated.stamps(),
                layout.format().equals("TMY3") ? TimeOptions.Dates.MONTH_FIRST : stated.dates(),
                stated.zone() != null ? stated.zone() : layout.zone());
        TimedTable table = TimedTable.of(layout.table(), options, timing, problems);
        zone = table.zone();
        interval = table.rows().stream()
                .mapToLong(row -> row.to() - row.from())
                .min()
                .orElse(Ticks.HOUR);
        if (interval > 3 * Ticks.HOUR || interval < Ticks.MINUTE) {
            throw BadInputException.at(
                    file(), 0, "weather rows must be from a minute to three hours apart; use hourly data");
        }
        rows = table.rows().stream().map(this::wholeInterval).toList();
        readValues(table, keys.decimal(), problems);
        for (int i = 0; typical && i < rows.size(); i++) {
            byDay.put(
                    timing.at(rows.get(i).from())
                            .withZoneSameInstant(zone)
                            .toLocalDateTime()
                            .withYear(2000),
                    i);
        }
    }

    /** A row stands for the interval that holds its stamp. */
    private Timed wholeInterval(Timed row) {
        long late =
                timing.at(row.from()).withZoneSameInstant(zone).toLocalTime().toSecondOfDay()
                        * Ticks.SECOND
                        % Math.min(Ticks.HOUR, interval);
        return new Timed(row.row(), row.from() - late, row.to() - late);
    }

    private void readValues(TimedTable table, Numbers.Mark decimal, Problems problems) {
        Table.Row header = new Table.Row(layout.table().rows().get(0).line(), table.header());
        Numbers numbers = new Numbers(table.table(), table.dataRows(), decimal);
        for (Field field : Field.values()) {
            int column = WeatherFormats.column(header, field.headers);
            if (column >= 0) {
                String name = header.cell(column);
                DoubleUnaryOperator convert = conversion(name
                        + layout.units()
                                .lines()
                                .filter(line -> line.startsWith(name + " "))
                                .findFirst()
                                .orElse(""));
                values.put(
                        field,
                        rows.stream()
                                .mapToDouble(row -> plausible(
                                        field,
                                        Numbers.isNumber(row.row().cell(column))
                                                ? numbers.read(row.row(), column)
                                                : Double.NaN,
                                        convert))
                                .toArray());
            } else if (field == Field.TEMPERATURE || field == Field.WIND) {
                problems.warn(
                        file(),
                        header.line(),
                        "there is no column for "
                                + (field == Field.WIND ? "wind at 10 m, so 1 m/s" : "temperature, so 20 °C")
                                + " is assumed");
            }
        }
        if (!values.containsKey(Field.GHI) && !values.containsKey(Field.DHI)) {
            throw table.table().mistake(header, "the file has direct irradiance alone; add ghi_w_m2 or dhi_w_m2");
        }
    }

    private DoubleUnaryOperator conversion(String text) {
        String unit = Spelling.fold(text);
        if (unit.contains("°f")) {
            return fahrenheit -> (fahrenheit - 32) / 1.8;
        }
        double factor = unit.contains("km/h")
                ? 1 / 3.6
                : unit.matches(".*mp/?h.*")
                        ? 0.44704
                        : unit.contains("(kn")
                                ? 1852.0 / 3600
                                : unit.contains("mj/")
                                        ? 1e6 / 3600 / Ticks.hours(interval)
                                        : unit.matches(".*\\(kw.*") ? 1000 : 1;
        return value -> value * factor;
    }

    /** Every format's code for a missing value lies outside what nature does. Sensors dip a little under zero at night. */
    private static double plausible(Field field, double raw, DoubleUnaryOperator convert) {
        double value = convert.applyAsDouble(raw);
        return switch (field) {
            case TEMPERATURE -> value > -90 && value < 70 ? value : Double.NaN;
            case WIND -> value >= 0 && value < 90 ? value : Double.NaN;
            default -> value > -20 && value < 2000 ? Math.max(0, value) : Double.NaN;
        };
    }

    Path file() {
        return layout.table().file();
    }

    String description() {
        return file() + " (" + layout.format() + (typical ? ", typical year" : "") + ", " + zone + ")";
    }

    /** The park's site, or where the model gives none, the file's. */
    Site site(Site park, Problems problems) {
        Site own = new Site(layout.latitude(), layout.longitude(), park.zone());
        if (park.located() && own.located()) {
            double east = Math.IEEEremainder(park.longitude() - own.longitude(), 360)
                    * StrictMath.cos(Math.toRadians(park.latitude()));
            double km = 111.2 * StrictMath.hypot(park.latitude() - own.latitude(), east);
            if (km > FAR_KM) {
                problems.warn(
                        file(),
                        0,
                        "this weather is from " + Decimals.brief(own.latitude()) + ", "
                                + Decimals.brief(own.longitude()) + ", about " + Math.round(km)
                                + " km from the park's site");
            }
        }
        return park.located() ? park : own;
    }

    /** The weather of the horizon, had it begun some days later. */
    Weather window(Site site, int daysLater) {
        Map<Field, Series> series = series(daysLater);
        List<Weather.Reading> readings = new ArrayList<>();
        for (long from = firstBoundary(); from < timing.horizon(); from += interval) {
            readings.add(reading(series, site, from));
        }
        return new Weather(List.copyOf(readings));
    }

    boolean covers(int daysLater) {
        return new Problems().attempt(() -> !series(daysLater).isEmpty(), false);
    }

    private Map<Field, Series> series(int daysLater) {
        Timing shifted =
                new Timing(timing.at(daysLater * Ticks.DAY), timing.horizon(), timing.step(), timing.lookahead());
        List<Placed> placed = typical
                ? byMonthAndDay(shifted)
                : IntStream.range(0, rows.size())
                        .mapToObj(i -> new Placed(
                                i,
                                rows.get(i).from() - daysLater * Ticks.DAY,
                                rows.get(i).to() - daysLater * Ticks.DAY))
                        .toList();
        Map<Field, Series> series = new EnumMap<>(Field.class);
        values.forEach((field, column) -> series.put(
                field,
                new Coverage(file(), "the weather's " + field.name().toLowerCase(Locale.ROOT), shifted, gaps)
                        .series(placed.stream()
                                .map(each -> new Coverage.Piece(
                                        rows.get(each.row).row().line(), each.from, each.to, column[each.row]))
                                .toList())));
        return series;
    }

    private record Placed(int row, long from, long to) {}

    private long firstBoundary() {
        return -Math.floorMod(-rows.get(0).from(), interval);
    }

    /** 29 February repeats the 28th where the file has none.  */
    private List<Placed> byMonthAndDay(Timing shifted) {

        List<Placed> placed = new ArrayList<>();
        for (long from = firstBoundary(); from < timing.horizon(); from += interval) {
            LocalDateTime time =
                    shifted.at(from).withZoneSameInstant(zone).toLocalDateTime().withYear(2000);
            Integer row = byDay.getOrDefault(time, time.getDayOfYear() == 60 ? byDay.get(time.minusDays(1)) : null);
            if (row != null) {
                placed.add(new Placed(row, from, from + interval));
            }
        }
        return placed;
    }

    private Weather.Reading reading(Map<Field, Series> series, Site site, long from) {
        ToDoubleFunction<Field> value = field -> {
            Series own = series.get(field);
            return own != null
                    ? own.at(Math.max(0, from))
                    : field == Field.WIND
                            ? ASSUMED_WIND_M_S
                            : field == Field.TEMPERATURE ? ASSUMED_TEMPERATURE_C : Double.NaN;
        };
        Irradiance light = Irradiance.complete(
                value.applyAsDouble(Field.GHI),
                value.applyAsDouble(Field.DNI),
                value.applyAsDouble(Field.DHI),
                Sun.midway(site, timing, from, from + interval));
        return new Weather.Reading(
                from,
                from + interval,
                light.ghi(),
                light.dni(),
                light.dhi(),
                value.applyAsDouble(Field.TEMPERATURE),
                value.applyAsDouble(Field.WIND));
    }
}
