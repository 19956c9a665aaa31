package parksim.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;

class OrdersTest {
    @TempDir
    Path out;

    @Test
    void eachOrderHasItsChanceAndItsDate() throws IOException {
        Sketch sketch = Sketch.of(
                "horizon: 50h\nstart: 2026-03-02T00:00",
                """
        machines: {M: {time_variation: {distribution: exponential}}, N: {}, O: {time_variation: {distribution: exponential}}}
        jobs:
          A: {due: 2h, steps: [{machines: {M: {time: 2h}}}]}
          B: {due: 4h, steps: [{machines: {N: {time: 3h}}}]}
          C: {steps: [{machines: {O: {time: 25h}}}]}
        """);
        Cli.succeed("study", sketch.file(), "--replications", 2000, "--out", out);
        // An exponential time is under its mean with 1 - 1/e, and its 95th percentile is ln 20 means. Four standard
        // errors.
        assertThat(Cli.figure(out, "kpis.jobs.A.on_time.mean")).isCloseTo(1 - Math.exp(-1), within(0.043));
        assertThat(Cli.figure(out, "orders.A.done_by_h")).isCloseTo(2 * Math.log(20), within(0.8));
        assertThat(Cli.figure(out, "orders.C.on_time.chance")).isCloseTo(1 - Math.exp(-2), within(0.031));
        assertThat(Cli.figure(out, "orders.C.done_by_h")).isNaN();
        assertThat(out.resolve("orders.csv")).content().contains(",2026-03-02T04:00,4,2026-03-02T03:00,3,");
        assertThat(Files.readAllLines(out.resolve("replications.csv")).get(0))
                .containsPattern(",flexibility.index,failure,.*jobs.A.on_time");
    }
}
