package parksim.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import parksim.Cli;
import parksim.Sketch;

class ResumeTest {
    @Test
    void rowsOfAnotherVersionAreWorkedAgain() throws IOException {
        Sketch sketch = Sketch.of(
                "horizon: 9h",
                """
        machines: {M: {failures: {mtbf: 2h, mttr: 1h}}}
        jobs: {A: {steps: [{machines: {M: {time: 3h}}}]}}
        """);
        Files.writeString(
                Files.createDirectories(sketch.path("saved")).resolve(".parksim-rows"),
                "parksim rows " + "0f".repeat(32) + "\n0\t\t7.0\t.\n");
        Cli resumed =
                Cli.succeed("study", sketch.file(), "--replications", 5, "--out", sketch.path("saved"), "--resume");
        Cli.succeed("study", sketch.file(), "--replications", 5, "--out", sketch.path("whole"));
        assertThat(resumed.err()).contains("another version");
        assertThat(sketch.path("saved/replications.csv")).hasSameBinaryContentAs(sketch.path("whole/replications.csv"));
    }
}
