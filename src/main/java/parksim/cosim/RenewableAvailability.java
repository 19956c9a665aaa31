package parksim.cosim;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.scenario.Forecast;
import parksim.model.scenario.Park;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Weather;
import parksim.weather.RenewablePower;

/** What each renewable can really give, and what the dispatcher expects it to. */
public final class RenewableAvailability {
    private final Timing timing;
    private final List<Series> real;
    private final List<Series> believed;
    private final boolean persistence;

    public RenewableAvailability(Scenario scenario) {
        timing = scenario.timing();
        real = availableKw(scenario, scenario.weather());
        believed = scenario.forecast() instanceof Forecast.Other other ? availableKw(scenario, other.weather()) : real;
        persistence = scenario.forecast() instanceof Forecast.Persistence;
    }

    private static List<Series> availableKw(Scenario scenario, @Nullable Weather weather) {
        Park park = scenario.park();
        return park.energy().renewables().stream()
                .map(source -> RenewablePower.availableKw(source, weather, park.site(), scenario.timing()))
                .toList();
    }

    /** Mean kW by renewable as seen at {@code now}: the truth for the present step, the forecast beyond. */
    public double[] seenAt(long now, long from, long to) {
        long seenUntil = timing.stepEnd(now);
        List<Series> source = to <= seenUntil ? real : believed;
        // The first day has no day before it, and so stands for itself.
        long back = persistence && to > seenUntil
                ? Math.min((to - seenUntil + Ticks.DAY - 1) / Ticks.DAY, from / Ticks.DAY) * Ticks.DAY
                : 0;
        double[] kw = new double[source.size()];
        Arrays.setAll(kw, i -> source.get(i).mean(from - back, to - back));
        return kw;
    }

    /** Whether what is believed of a later slot may change as time passes. */
    boolean learns() {
        return persistence;
    }
}
