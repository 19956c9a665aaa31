package parksim.input;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Forecast;
import parksim.model.Site;
import parksim.model.Timing;
import parksim.model.Weather;
import parksim.weather.Sky;
import parksim.weather.SyntheticDays;

/** Reads a scenario's weather and forecast. */
final class WeatherReader {
    private final Timing timing;
    private Site site;
    private String description = "";

    WeatherReader(Site site, Timing timing) {
        this.site = site;
        this.timing = timing;
    }

    /** The model's site, with coordinates from the weather file if it had none. */
    Site site() {
        return site;
    }

    String description() {
        return description;
    }

    @Nullable
    Weather weather(Value value) {
        if (!value.isGiven()) {
            return null;
        }
        Weather none = new Weather(List.of());
        return value.read(fields -> value.problems()
                .attempt(() -> (value.has("file") ? fromFile(fields) : fromDays(fields)).orElse(none), none));
    }

    Forecast forecast(Value value) {
        if (value.isMap()) {
            String real = description;
            Forecast other = new Forecast.Other(requireNonNull(weather(value)));
            description = real;
            return other;
        }
        return value.word(List.of("perfect", "persistence"), "perfect").equals("perfect")
                ? new Forecast.Perfect()
                : new Forecast.Persistence();
    }

    private Optional<Weather> fromFile(Fields fields) {
        TableKeys keys = TableKeys.read(fields);
        boolean typical = fields.get("typical").flag();
        if (keys.file().isEmpty()) {
            return Optional.empty();
        }
        WeatherFile file = new WeatherFile(keys, typical, timing, fields.owner().problems());
        site = file.site(site, fields.owner().problems());
        description = file.description();
        return located(fields) ? Optional.of(file.window(site, 0)) : Optional.empty();
    }

    private Optional<Weather> fromDays(Fields fields) {
        fields.get("file");
        Value list = fields.need("days");
        List<Sky> days = list.items().stream().map(day -> day.choice(Sky.SUNNY)).toList();
        fields.check(
                !days.isEmpty(), "days", "the list is empty; name a sky for each day, such as [sunny, cloudy, rainy]");
        description = "synthetic days, "
                + days.stream().map(sky -> sky.name().toLowerCase(Locale.ROOT)).collect(Collectors.joining(", "));
        return !days.isEmpty() && located(fields)
                ? Optional.of(SyntheticDays.of(days, site, timing))
                : Optional.empty();
    }

    private boolean located(Fields fields) {
        if (!site.located()) {
            fields.owner()
                    .error("weather needs the park's position; add site: {latitude, longitude, timezone} to the model");
            return false;
        }
        double hoursOff = Math.abs(
                Math.IEEEremainder(timing.start().getOffset().getTotalSeconds() / 3600.0 - site.longitude() / 15, 24));
        if (hoursOff > 3.5) {
            fields.owner()
                    .warn("the site's time zone, " + site.zone() + ", is " + Math.round(hoursOff)
                            + " h off its solar time; is site.timezone set?");
        }
        return true;
    }
}
