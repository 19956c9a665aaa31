package parksim.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;

/** Rows that a user meant to fix never move in silence. */
class FrozenRowsTest {
    @TempDir
    Path out;

    private Cli schedule(String plan, String... more) {
        Sketch sketch = Sketch.of(
                        "horizon: 8h\n" + String.join("\n", more),
                        "machines: {M: {}}\njobs: {J: {due: 7h, steps: [{machines: {M: {time: 1h}}}]}}")
                .with("frozen.csv", plan);
        return Cli.call("schedule", sketch.file(), "--plan", sketch.path("frozen.csv"), "--out", out);
    }

    @Test
    void aCrossFixesARow() {
        assertThat(schedule("resource,start_h,job,step,fixed\nM,3,J,1,x").status())
                .isZero();
        assertThat(Cli.figure(out, "makespan_h")).isEqualTo(4);
    }

    @Test
    void aPlanThatMayFixRowsIsRefusedIfItCannotBeRead() {
        assertThat(schedule("resource,start_h,job,step,fixed\nM,3,J,1,firm").err())
                .contains("frozen.csv:2", "yes or no");
        assertThat(schedule("resource,start_h,job,step,Frozen\nM,3,J,1,yes").status())
                .isEqualTo(2);
        assertThat(schedule("machine,start,work_start,job,step,fixed\nM,3,3,J,1,yes")
                        .err())
                .contains("worklist.csv", "frozen.csv:1");
        assertThat(schedule("resource,start_h,job,step,fixed\nM,3,K,1,no").status())
                .isZero();
    }

    @Test
    void aFixedRowThatAFaultHitsIsNamedAsTheObstacle() {
        Cli cli = schedule(
                "resource,start_h,job,step,fixed\nM,3,J,1,yes",
                "faults: [{target: M, at: 2h, for: 2h, announced: true}]");
        assertThat(cli.out()).contains("cannot move fixed rows");
    }
}
