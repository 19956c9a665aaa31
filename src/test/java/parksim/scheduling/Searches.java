package parksim.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import parksim.Sketch;
import parksim.input.Loaded;
import parksim.model.Ticks;
import parksim.search.ProgressMonitor;
import parksim.search.SearchContext;
import parksim.search.ThreadPool;
import parksim.solver.EngineChoice;

/** Small models, and searches of them, that the scheduling tests share. */
final class Searches {
    static final String TARIFF =
            """
            buses: {power: {carrier: electricity}}
            markets: {grid: {bus: power, buy_price: [5, 5, 1, 1, 9, 9, 2, 2]}}
            """;
    static final String SHOP = TARIFF
            + """
            machines: {M: {}, N: {}}
            jobs:
              A: &job {steps: [{machines: {M: {time: 2h, kw: {power: 10}}, N: {time: 2h, kw: {power: 30}}}}]}
              B: *job
            """;
    static final String MILL = TARIFF
            + """
            buffers: {pulp: {capacity: 2}, paper: {target: 3}}
            workshops:
              pulper: {makes: {pulp: 1}, kw: {power: 10}, min_level: 1}
              mill: {takes: {pulp: 1}, makes: {paper: 1}, kw: {power: 1}, min_level: 1}
            """;

    private Searches() {}

    static SearchContext tools(int threads) {
        return new SearchContext(EngineChoice.AUTO, 1, new ThreadPool(threads), ProgressMonitor.NONE);
    }

    static ScheduleResult schedule(String model, String... settings) {
        Loaded loaded = Sketch.of("horizon: 8h", model).set(settings).load();
        return ScheduleResult.find(loaded.scenario(), loaded.search(), false, tools(1));
    }

    static double cost(String model, String... settings) {
        ScheduleResult scheduled = schedule(model, settings);
        assertThat(scheduled.obstacles()).isEmpty();
        return Math.rint(scheduled.replay().books().totalCost() * 1e4) / 1e4;
    }

    static double makespan(String model, String... settings) {
        ScheduleResult scheduled = schedule(
                model,
                Stream.concat(Stream.of("search.minimise=makespan"), Stream.of(settings))
                        .toArray(String[]::new));
        assertThat(scheduled.replay().violations()).isEmpty();
        return Ticks.hours(scheduled.replay().makespan());
    }
}
