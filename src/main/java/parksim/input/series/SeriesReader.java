package parksim.input.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.input.table.Stamp;
import parksim.input.text.Limits;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Decimals;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;

/** Reads a series in any of its forms. */
public final class SeriesReader {
    private static final String FORMS =
            "give a number, a list of hourly values, or a map with 'values', 'daily' or 'file'";

    private final Timing timing;
    private final SeriesFile files;
    private final List<SeriesNote> notes = new ArrayList<>();

    public SeriesReader(Timing timing, String currency) {
        this.timing = timing;
        files = new SeriesFile(timing, currency);
    }

    public List<SeriesNote> notes() {
        return List.copyOf(notes);
    }

    @Nullable
    public Series readIfGiven(Value value, Quantity quantity) {
        return value.form(value.isGiven(), () -> read(value, quantity)).orElse(null);
    }

    /** Zero if it is not given. */
    public Series read(Value value, Quantity quantity) {
        return value.common(quantity.name().toLowerCase(Locale.ROOT) + "-series", Series.ZERO, given -> {
            SeriesNote note = given.form(given.has("file"), () -> given.read(f -> files.read(f, quantity)))
                    .orElseGet(() -> noted(given, quantity));
            notes.add(note);
            return note.series();
        });
    }

    private SeriesNote noted(Value value, Quantity quantity) {
        String source = value.isMap() || value.isList() ? "inline" : "constant";
        Series series = value.form(value.isList(), () -> regular(value, Ticks.HOUR, quantity))
                .or(() -> value.form(value.has("daily"), () -> value.read(f -> daily(f, quantity))))
                .or(() -> value.form(value.has("values"), () -> value.read(f -> values(f, quantity))))
                .orElseGet(() -> constant(value, quantity));
        return new SeriesNote(value.path(), source, quantity.baseUnit, "", series, quantity == Quantity.PRICE);
    }

    private Series values(Fields f, Quantity quantity) {
        Value list = f.need("values", "Values from the start on");
        return scaled(regular(list, f.get("every", "How long each holds").positiveDuration(Ticks.HOUR), quantity), f);
    }

    private static Series constant(Value value, Quantity quantity) {
        if (value.isMap()) {
            String first = value.entries().keySet().stream().findFirst().orElse("");
            value.error(FORMS
                    + Spelling.nearest(first, List.of("values", "daily", "file"))
                            .map(key -> "; did you mean '" + key + "' for '" + first + "'?")
                            .orElse(""));
            return Series.ZERO;
        }
        return Series.constant(value.number(quantity.range, 0));
    }

    private Series regular(Value list, long every, Quantity quantity) {
        double[] values = numbers(list, quantity);
        long needed = (timing.horizon() + every - 1) / every;
        if (values.length < needed) {
            list.error("the list has " + values.length + " values, but the horizon of "
                    + Decimals.brief(Ticks.hours(timing.horizon())) + " h needs " + needed
                    + "; add values, or repeat a day with {daily: [...]}");
            return Series.ZERO;
        }
        return Series.every(every, Arrays.copyOf(values, (int) needed));
    }

    private static double[] numbers(Value list, Quantity quantity) {
        return list.items().stream()
                .mapToDouble(item -> item.number(quantity.range, 0))
                .toArray();
    }

    private static NavigableMap<Double, Double> equalParts(Value day, Quantity quantity) {
        NavigableMap<Double, Double> valueFromSecond = new TreeMap<>();
        double[] values = numbers(day, quantity);
        IntStream.range(0, values.length).forEach(i -> valueFromSecond.put(86_400.0 * i / values.length, values[i]));
        return valueFromSecond;
    }

    private static NavigableMap<Double, Double> marks(Value day, Quantity quantity) {
        NavigableMap<Double, Double> valueFromSecond = new TreeMap<>();
        day.entries().forEach((mark, value) -> {
            OptionalInt second = mark.matches("[\\d:]+") ? Stamp.clock(mark) : OptionalInt.empty();
            if (second.isEmpty()) {
                value.error(Spelling.quote(mark)
                        + " is no time of day; give the time from which the value holds, like \"06:00\"");
            }
            if (valueFromSecond.put((double) (second.orElse(1) % 86_400), value.number(quantity.range, 0)) != null
                    && second.isPresent()) {
                value.error("this time of day is given twice; keep one");
            }
        });
        return valueFromSecond;
    }

    private Series daily(Fields f, Quantity quantity) {
        Value day = f.need("daily", "Equal parts of each local day, or values from clock times on");
        NavigableMap<Double, Double> valueFromSecond =
                day.form(day.isList(), () -> equalParts(day, quantity)).orElseGet(() -> marks(day, quantity));
        if (valueFromSecond.isEmpty()
                || (long) valueFromSecond.size() * (timing.horizon() / Ticks.DAY) > 10L * Limits.STEPS) {
            day.error(
                    valueFromSecond.isEmpty()
                            ? "the day has no values; add some"
                            : "the day has too many values for so long a horizon");
            return scaled(Series.ZERO, f);
        }
        return scaled(Times.daily(valueFromSecond, timing), f);
    }

    private static Series scaled(Series series, Fields fields) {
        double scale = fields.get("scale", "A factor on every value").number(Range.NON_NEGATIVE, 1);
        return scale == 1 ? series : series.map(value -> value * scale);
    }
}
