package parksim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parksim.Cli;
import parksim.Sketch;

class ParksimTest {
    private static final Sketch PRESS = Sketch.of(
            "horizon: 4h",
            """
            buses: {power: {}}
            markets: {grid: {bus: power, buy_price: [5, 5, 1, 1]}}
            machines: {M: {failures: {mtbf: 3h, mttr: 1h}}}
            jobs: {lot.7: {steps: [{machines: {M: {time: 2h, kw: {power: 10}}}}]}}
            """);

    @TempDir
    Path out;

    @Test
    void runsAndSchedules() {
        Parksim park = Parksim.load(Path.of(PRESS.file()));
        assertThat(park.run().figure("cost.total")).isEqualTo(100);
        assertThat(park.schedule().figure("cost.total")).isEqualTo(20);
        assertThat(park.schedule().figure("jobs.lot.7.end_h")).isEqualTo(4);
        assertThat(park.run().feasible()).isTrue();
        assertThat(Parksim.load(Path.of(PRESS.file()), "horizon=1h").run().feasible())
                .isFalse();
        assertThatThrownBy(() -> park.run().figure("cost.totl")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aStudyGivesTheCommandLinesFiles() throws IOException {
        Parksim.load(Path.of(PRESS.file())).withSeed(5).withThreads(1).study(20).writeTo(out.resolve("api"));
        Cli.succeed("study", PRESS.file(), "--seed", 5, "--replications", 20, "--out", out.resolve("cli"));
        assertThat(Cli.files(out.resolve("api"))).isEqualTo(Cli.files(out.resolve("cli")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"replan=never", "replan=on-fault"})
    void aRunThatFindsItsPlanGivesTheCommandLinesFiles(String replan) throws IOException {
        Parksim.load(Path.of(PRESS.file()), "plan=optimise", replan).run().writeTo(out.resolve("api"));
        Cli.succeed("run", PRESS.file(), "--set", "plan=optimise", "--set", replan, "--out", out.resolve("cli"));
        assertThat(Cli.files(out.resolve("api"))).containsKey("plan.csv").isEqualTo(Cli.files(out.resolve("cli")));
    }

    @Test
    void replanningWithoutAPlanIsRefused() {
        assertThatThrownBy(() -> Parksim.load(Path.of(PRESS.file()), "replan=on-fault"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("replan: there is no plan to change");
    }

    @Test
    void badInputNamesItsPlace() {
        assertThatThrownBy(() -> Parksim.load(Path.of(PRESS.file()), "markets.grid.bus=powr"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("markets.grid.bus: unknown bus 'powr'");
    }
}
