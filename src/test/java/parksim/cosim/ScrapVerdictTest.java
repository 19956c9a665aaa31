package parksim.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;

class ScrapVerdictTest {
    @TempDir
    Path out;

    private static Sketch furnace() {
        return Sketch.of(
                "horizon: 4h\nfaults: [{target: grid, at: 1h, for: 1h}]",
                Sketch.GRID
                        + """
        machines: {furnace: {kw: {power: 50}, after_power_cut: {work: scrap}}}
        jobs: {A: {steps: [{machines: {furnace: {time: 3h}}}]}}
        """);
    }

    @Test
    void whatACutScrapsAtOnceIsTracedToItsFault() {
        assertThat(furnace().run().violations()).singleElement().satisfies(scrap -> {
            assertThat(scrap.message()).contains("because furnace lost power during the fault on grid");
            assertThat(scrap.rootCause()).isEqualTo("The fault on grid, Mon 01:00-02:00");
        });
    }

    @Test
    void aMakespanSaysThatItLeavesOutScrap() {
        assertThat(Cli.succeed("run", furnace().file(), "--out", out.resolve("run"))
                        .out())
                .contains("0 h, without the scrapped orders");
        // A second order keeps the makespan above zero, where it would not be shown.
        String second = "model.jobs.B={release: 2h, steps: [{machines: {furnace: {time: 1h}}}]}";
        assertThat(Cli.succeed(
                                "study",
                                furnace().file(),
                                "--set",
                                second,
                                "--replications",
                                2,
                                "--out",
                                out.resolve("study"))
                        .out())
                .containsPattern("makespan_h of finished orders +3 ");
    }

    @Test
    void anUnfinishedOrderIsNamedBesideAMissedTarget() {
        // The cut costs the line one of its four hours, and the furnace has 2 h left for 3 h of work.
        Sketch sketch = Sketch.of(
                "horizon: 4h\nfaults: [{target: grid, at: 1h, for: 1h}]",
                Sketch.GRID
                        + """
        machines: {furnace: {kw: {power: 50}, after_power_cut: {work: redo}}}
        jobs: {A: {steps: [{machines: {furnace: {time: 3h}}}]}}
        buffers: {chips: {target: 5}}
        workshops: {line: {makes: {chips: 1}, kw: {power: 5}}}
        """);
        assertThat(Cli.succeed("run", sketch.file(), "--out", out).out()).contains("2 chips short, 1 order unfinished");
    }
}
