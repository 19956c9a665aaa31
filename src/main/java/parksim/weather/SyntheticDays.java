package parksim.weather;

import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.scenario.Site;
import parksim.model.scenario.Weather;

/** Weather from a kind of sky for each local day, for the site's sun and a rough climate of its latitude. */
public final class SyntheticDays {
    private SyntheticDays() {}

    /** The list repeats if the horizon has more days. */
    public static Weather of(List<Sky> days, Site site, Timing timing) {
        long interval = Math.min(Ticks.HOUR, Math.max(5 * Ticks.MINUTE, timing.step()));
        List<Weather.Reading> readings = new ArrayList<>();
        for (long from = 0; from < timing.horizon(); from += interval) {
            ZonedDateTime middle = timing.at(from + interval / 2);
            Sky sky = days.get(
                    (int) (ChronoUnit.DAYS.between(timing.start().toLocalDate(), middle.toLocalDate()) % days.size()));
            Sun sun = Sun.midway(site, timing, from, from + interval);
            Irradiance light = Irradiance.complete(sky.shareOfClearSky * clearSkyGhi(sun), Double.NaN, Double.NaN, sun);
            readings.add(new Weather.Reading(
                    from,
                    from + interval,
                    light.ghi(),
                    light.dni(),
                    light.dhi(),
                    temperatureC(sky, site, middle),
                    sky.windMS));
        }
        return new Weather(List.copyOf(readings));
    }

    /** Haurwitz (1945). */
    private static double clearSkyGhi(Sun sun) {
        double cos = sun.cosZenith();
        return cos == 0 ? 0 : 1098 * cos * StrictMath.exp(-0.057 / cos);
    }

    /** Assumed: colder and more seasonal towards the poles, warmest in late July in the north, and at 15:00. */
    private static double temperatureC(Sky sky, Site site, ZonedDateTime time) {
        double yearMean = 27 - 0.0075 * site.latitude() * site.latitude() - 0.05 * Math.abs(site.latitude());
        double season = Math.max(-14, Math.min(14, 0.33 * site.latitude()))
                * StrictMath.cos(2 * Math.PI * (time.getDayOfYear() - 203) / 365);
        double hour = time.getHour() + time.getMinute() / 60.0;
        return yearMean + season + sky.dailySwingK * StrictMath.cos(2 * Math.PI * (hour - 15) / 24);
    }
}
