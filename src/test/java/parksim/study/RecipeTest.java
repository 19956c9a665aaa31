package parksim.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import parksim.RandomPark;
import parksim.Sketch;
import parksim.input.Loaded;
import parksim.model.Ticks;
import parksim.search.ProgressMonitor;
import parksim.search.SearchContext;
import parksim.search.ThreadPool;
import parksim.solver.EngineChoice;

/** What a cluster does with an experiment, without the cluster. */
class RecipeTest {
    private static final SearchContext TOOLS =
            new SearchContext(EngineChoice.AUTO, 3, new ThreadPool(1), ProgressMonitor.NONE);

    private static void travels(Experiment experiment) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(experiment.recipe());
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            Experiment copy = ((Experiment.Recipe) in.readObject()).on(TOOLS);
            assertThat(copy.units()).isEqualTo(experiment.units());
            assertThat(copy.measure(copy.units() - 1).values())
                    .containsExactly(experiment.measure(copy.units() - 1).values());
        }
    }

    private static Case subject(Loaded loaded) {
        return new Case("", loaded.scenario(), loaded.search());
    }

    @Property(tries = 4, seed = "8")
    void replicationsAndSweepsGiveTheSameRowsAfterTheJourney(@ForAll long seed)
            throws IOException, ClassNotFoundException {
        Case subject = subject(new RandomPark(seed, 8)
                .energy(false)
                .flexible()
                .shop(2, 3)
                .mill()
                .faults(2, false)
                .planned()
                .load());
        travels(new Replications(List.of(subject), 1, seed & 2, TOOLS));
        travels(new Sweep(
                subject,
                new Sweep.Settings(List.of("chp"), false, List.of(0L), List.of(Ticks.HOUR), List.of(1.0)),
                TOOLS));
    }

    @Test
    void randomWeatherTravelsWithoutItsFile() throws IOException, ClassNotFoundException {
        String table = IntStream.range(0, 72)
                .mapToObj(h -> LocalDateTime.of(2026, 1, 4, 0, 0).plusHours(h) + ",0,5," + h % 13)
                .collect(Collectors.joining("\n", "time,ghi_w_m2,temperature_c,wind_m_s\n", ""));
        String chain = "{days: [sunny], chain: {sunny: {rainy: 1}, cloudy: {sunny: 1}, rainy: {cloudy: 1}}}";
        for (String weather : List.of("{file: weather.csv, draw_within: 1d}", chain)) {
            Sketch sketch = Sketch.of(
                            "horizon: 24h\nweather: " + weather,
                            Sketch.GRID
                                    + """
                    site: {latitude: 50, longitude: 0}
                    renewables: {mill: {bus: power, wind: {rated_kw: 100}}}
                    loads: {site: {bus: power, kw: 100}}
                    """)
                    .with("weather.csv", table);
            travels(new Replications(List.of(subject(sketch.load())), 1, 4, TOOLS));
        }
    }
}
