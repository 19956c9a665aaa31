package parksim.input.weather;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import parksim.model.scenario.RandomWeather;
import parksim.model.scenario.Site;
import parksim.model.scenario.Weather;

/** Draws the same hours of a weather file from some days earlier or later. */
final class NearbyWindows implements RandomWeather {
    private static final long serialVersionUID = 1;

    private final transient WeatherFile file;
    private final Site site;
    private final int[] shifts;

    /** What travels to another process, which has no file to read. */
    private record Cut(List<Weather> windows) implements RandomWeather {
        @Override
        public Weather draw(IntToDoubleFunction uniform) {
            return windows.get(pick(uniform, windows.size()));
        }
    }

    /** {@code shifts} are in days. */
    NearbyWindows(WeatherFile file, Site site, int[] shifts) {
        this.file = file;
        this.site = site;
        this.shifts = shifts;
    }

    private static int pick(IntToDoubleFunction uniform, int choices) {
        return (int) (uniform.applyAsDouble(0) * choices);
    }

    @Override
    public Weather draw(IntToDoubleFunction uniform) {
        return file.window(site, shifts[pick(uniform, shifts.length)]);
    }

    private Object writeReplace() {
        return new Cut(Arrays.stream(shifts)
                .mapToObj(shift -> file.window(site, shift))
                .toList());
    }
}
