package parksim.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What happens to a park. Without a plan, lots go first come first served and workshops run flat out. */
public record Scenario(
        Park park,
        Timing timing,
        @Nullable Weather weather,
        Forecast forecast,
        @Nullable Plan plan,
        List<Fault> faults) {

    public Scenario withPlan(@Nullable Plan other) {
        return new Scenario(park, timing, weather, forecast, other, faults);
    }

    public Scenario withFaults(List<Fault> other) {
        return new Scenario(park, timing, weather, forecast, plan, List.copyOf(other));
    }

    public Scenario withWeather(@Nullable Weather other, Forecast belief) {
        return new Scenario(park, timing, other, belief, plan, faults);
    }

    /** The same events, all known from the start and all in sight. */
    public Scenario foreseen() {
        Timing whole = new Timing(timing.start(), timing.horizon(), timing.step(), timing.horizon());
        List<Fault> announced = faults.stream()
                .map(f -> new Fault(f.target(), f.from(), f.to(), f.capacity(), true))
                .toList();
        return new Scenario(park, whole, weather, new Forecast.Perfect(), plan, announced);
    }
}
