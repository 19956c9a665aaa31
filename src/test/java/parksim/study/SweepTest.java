package parksim.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;

class SweepTest {
    @TempDir
    Path out;

    @Test
    void aSweepRanksElementsAndFindsTheLongestOutageSurvived() {
        Sketch sketch = Sketch.of(
                "horizon: 12h",
                Sketch.GRID
                        + """
                machines: {M: {}, spare: {}}
                jobs: {A: {due: 9h, quantity: 5, steps: [{machines: {M: {time: 6h}}}]}}
                loads: {site: {bus: power, kw: 10}}
                """);
        Cli.succeed(
                "study",
                sketch.file(),
                "--sweep",
                "--starts",
                "0h:8h:4h",
                "--durations",
                "2h,7h",
                "--pairs",
                "--out",
                out);
        assertThat(out.resolve("ranking.csv"))
                .content()
                .containsSubsequence(
                        "\ngrid + M,5,", "\nM,5,", "\ngrid,0,0,70,0,6,0,0,0\n", "\nspare,0,0,0,0,6,6,0,12\n")
                .contains("\nM,5,7,0,0,6,4,0,3\n");
        assertThat(out.resolve("sweep.csv")).content().contains("\nM,4,2,1,0,2,0,0,1,");
    }

    @Test
    void aSweepsDelayIsThatOfTheWorstJobAlsoPastTheHorizon() {
        Sketch sketch = Sketch.of(
                "horizon: 10h",
                Sketch.GRID
                        + """
        machines: {M: {}, N: {}}
        jobs:
          short: {steps: [{machines: {M: {time: 2h}}}]}
          long: {steps: [{machines: {N: {time: 6h, kw: {power: 1}}}}, {machines: {N: {time: 3h}}}]}
        """);
        Cli.succeed("study", sketch.file(), "--sweep", "--starts", "1h", "--durations", "5h", "--out", out);
        assertThat(out.resolve("sweep.csv"))
                .content()
                .contains("\nM,1,5,1,0,5,", "\nN,1,5,1,1,5,", "\ngrid,1,5,1,1,5,");
    }
}
