package parksim.weather;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.scenario.RandomWeather;
import parksim.model.scenario.Site;
import parksim.model.scenario.Weather;

/** Synthetic days in which each day's sky is drawn from odds that depend on the day before. */
public record SkyChain(Sky first, Map<Sky, Map<Sky, Double>> odds, Site site, Timing timing) implements RandomWeather {

    @Override
    public Weather draw(IntToDoubleFunction uniform) {
        return SyntheticDays.of(days((int) (timing.horizon() / Ticks.DAY) + 3, uniform), site, timing);
    }

    List<Sky> days(int count, IntToDoubleFunction uniform) {
        List<Sky> days = new ArrayList<>(List.of(first));
        while (days.size() < count) {
            days.add(after(days.get(days.size() - 1), uniform.applyAsDouble(days.size())));
        }
        return days;
    }

    private Sky after(Sky today, double draw) {
        double left = draw;
        for (Sky sky : Sky.values()) {
            left -= requireNonNull(odds.get(today)).getOrDefault(sky, 0.0);
            if (left < 0) {
                return sky;
            }
        }
        return today;
    }
}
