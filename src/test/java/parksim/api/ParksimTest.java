package parksim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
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
    void aScenarioComesFromTextAndFindsItsFilesInAFolder() throws IOException {
        Parksim park = Parksim.parse(
                "extend: scenario.yaml\nfaults: [{target: M, at: 1h, for: 2h}]", PRESS.path(""), "jobs.lot.7.due=3h");
        Result run = park.run();
        assertThat(run.violations()).singleElement().satisfies(late -> {
            assertThat(List.of(late.kind(), late.subject(), late.rootCause()))
                    .containsExactly("late", "lot.7", "The fault on M, Mon 01:00-03:00");
            assertThat(late.until()).isEqualTo(ZonedDateTime.parse("2026-01-05T04:00Z"));
        });
        assertThat(run.flow("grid", "power").values()).containsExactly(10, 0, 0, 10);
        assertThat(run.plan()).isEmpty();
        run.writeTo(out);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(60);
        assertThatThrownBy(() -> run.flow("grid", "heat")).hasMessage("the run has no flow between grid and heat");
        assertThatThrownBy(() -> Parksim.parse("model: {}\nhorizon: soon"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("scenario-text.yaml:2: horizon");
    }

    @Test
    void aPlanThatWasFoundCanBeChangedAndReplayed() {
        Parksim park = Parksim.load(Path.of(PRESS.file()));
        assertThat(park.schedule().plan().orElseThrow().machineRows())
                .containsExactly(new ProductionPlan.MachineRow("M", 2, "lot.7", 1));
        Function<String, ProductionPlan> on = machine -> new ProductionPlan(
                List.of(new ProductionPlan.MachineRow(machine, 1, "lot.7", 1)), List.of(), List.of());
        assertThat(park.withPlan(on.apply("M")).run().figure("cost.total")).isEqualTo(60);
        assertThatThrownBy(() -> park.withPlan(on.apply("N")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'N'");
    }

    /** The battery buys the mill's second hour in the first. */
    @Test
    void aDispatchGivesItsSeries() {
        Result best = Parksim.parse(
                        """
                horizon: 2h
                model:
                  buses: {power: {}}
                  markets: {grid: {bus: power, buy_price: [1, 5]}}
                  storages: {battery: {bus: power, capacity_kwh: 6, initial_kwh: 0}}
                  buffers: {flour: {}}
                  workshops: {mill: {makes: {flour: 3}, kw: {power: 10}}}
                """)
                .dispatch();
        assertThat(best.figure("optimisation.bound")).isCloseTo(36, within(1e-6));
        assertThat(best.storageLevel("battery").values()).containsExactly(new double[] {0, 6, 0}, within(1e-6));
        assertThat(best.marginalPrice("power").values()).containsExactly(new double[] {1, 5}, within(1e-6));
        assertThat(best.bufferLevel("flour").points())
                .extracting(TimeSeries.Point::timeH, TimeSeries.Point::value)
                .containsExactly(tuple(0.0, 0.0), tuple(1.0, 3.0), tuple(2.0, 6.0));
    }

    private void assertSameAsCommand(Result result, Object... command) throws IOException {
        Path own = Files.createTempDirectory(out, "pair");
        result.writeTo(own.resolve("api"));
        Cli.succeed(Stream.concat(Stream.of(command), Stream.of("--out", own.resolve("cli")))
                .toArray());
        assertThat(Cli.files(own.resolve("api"))).isEqualTo(Cli.files(own.resolve("cli")));
    }

    @Test
    void sweepSizeAndPriceGiveTheCommandLinesFiles() throws IOException {
        Result sweep = Parksim.load(Path.of(PRESS.file()))
                .sweep(SweepSettings.USUAL.withTargets("M").withDurations(Duration.ofHours(1)));
        assertThat(sweep.figure("ranking.0.delay_h")).isEqualTo(1);
        assertSameAsCommand(sweep, "study", PRESS.file(), "--sweep", "--targets", "M", "--durations", "1h");
        assertThatThrownBy(sweep::violations).isInstanceOf(IllegalStateException.class);
        Path sizing = Path.of("scenarios/semiconductor-sizing.yaml");
        String byCost = "sizing.weights={cost: 1, co2: 0}";
        assertSameAsCommand(Parksim.load(sizing, byCost).size(2), "size", sizing, "--set", byCost, "--points", 2);
        Path pricing = Path.of(Sketch.of(
                        "horizon: 2h\npricing: {prices: {power: {min: 1, max: 3, max_mean: 2}}}",
                        """
                        buses: {power: {}}
                        markets: {grid: {bus: power, buy_price: [0.2, 2.2]}}
                        loads: {users: {bus: power, kw: 100, shift: {in: 0.5, out: 0.5, cost_per_kwh: 0.5}}}
                        """)
                .file());
        assertSameAsCommand(Parksim.load(pricing).price(4, 1), "price", pricing, "--population", 4, "--generations", 1);
        assertThatThrownBy(() -> Parksim.load(Path.of(PRESS.file())).size())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no 'sizing' section");
    }

    @Test
    void theFigureThatTheJavadocNamesForAStudyExists() {
        assertThat(Parksim.load(Path.of(PRESS.file()), "machines.M.failures=")
                        .study(2)
                        .figure("on_time.chance"))
                .isEqualTo(1);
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
