package parksim.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;

class RideThroughTest {
    @TempDir
    Path out;

    @Test
    void theChanceFollowsTheHourAndTheWork() {
        // The reserve carries the servers for 4 h, but beside the machine, which works until 2:00, for 1 h only.
        Sketch sketch = Sketch.of(
                "horizon: 10h",
                Sketch.GRID
                        + """
        storages: {ups: {bus: power, capacity_kwh: 40, initial_kwh: 40, reserve_kwh: 40}}
        loads: {servers: {bus: power, kw: 10}, offices: {bus: power, kw: 50, critical: false}}
        machines: {M: {}}
        jobs: {A: {steps: [{machines: {M: {time: 2h, kw: {power: 30}}}}]}}
        """);
        Cli call = Cli.succeed(
                "study",
                sketch.file(),
                "--ride-through",
                "grid",
                "--durations",
                "5h,1h,2h",
                "--replications",
                24,
                "--out",
                out);
        assertThat(call.out()).contains("Without grid, critical loads and work are carried for 1 h in 100%");
        assertThat(Cli.figure(out, "ride_through.1.loads_carried.chance")).isEqualTo(1);
        // Two hours leave 20 kWh for 40 minutes of work, so of the starts until 8:00, those before 1:20 fail.
        assertThat(Cli.figure(out, "ride_through.1.all_carried.chance")).isCloseTo(5 / 6.0, within(0.07));
        assertThat(Cli.figure(out, "ride_through.2.loads_carried.chance")).isZero();
        assertThat(out.resolve("ride_through.csv")).content().contains("\n1,9,1,");
    }

    @Test
    void workThatACutScrapsAtOnceIsNotCarried() {
        // Every outage of 1 h begins by 3:00, while the furnace works, and there is no other supply.
        Sketch sketch = Sketch.of(
                "horizon: 4h",
                Sketch.GRID
                        + """
        machines: {furnace: {kw: {power: 50}, after_power_cut: {work: scrap}}}
        jobs: {A: {steps: [{machines: {furnace: {time: 230min}}}]}}
        """);
        Cli.succeed(
                "study",
                sketch.file(),
                "--ride-through",
                "grid",
                "--durations",
                "1h",
                "--replications",
                4,
                "--out",
                out);
        assertThat(Cli.figure(out, "ride_through.0.all_carried.chance")).isZero();
    }

    @Test
    void failedStartsCount() {
        Sketch sketch = Sketch.of(
                "horizon: 2h",
                """
        buses: {power: {}, diesel: {}}
        markets: {grid: {bus: power, buy_price: 1}, fuel: {bus: diesel, buy_price: 1}}
        converters: {genset: {input: diesel, outputs: {power: 0.4}, backup: {for: grid, fails_to_start: 0.3}}}
        loads: {site: {bus: power, kw: 10}}
        """);
        Cli.succeed("study", sketch.file(), "--ride-through", "grid", "--replications", 200, "--out", out);
        // 3.7 standard errors.
        assertThat(Cli.figure(out, "ride_through.0.all_carried.chance")).isCloseTo(0.7, within(0.12));
    }
}
