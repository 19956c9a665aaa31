package parksim.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static parksim.scheduling.Searches.tools;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.RandomPark;
import parksim.Sketch;
import parksim.audit.Audit;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.cosim.Situation;
import parksim.input.Loaded;
import parksim.model.factory.Plan;
import parksim.model.scenario.Scenario;
import parksim.solver.EngineChoice;

class ReplanningTest {
    @TempDir
    Path out;

    @Test
    void aJobThatANewPlanPutsOffNamesTheFault() {
        Sketch sketch = Sketch.of(
                        "horizon: 20h\nplan: plan.csv\nreplan: on-fault\nfaults: [{target: M, at: 0.5h, for: 10h}]",
                        """
        machines: {M: {}, N: {}}
        jobs: {A: {release: 1h, due: 2h, steps: [{machines: {M: {time: 1h}, N: {time: 3h}}}]}}
        """)
                .plan("resource,job,step", "M,A,1");
        assertThat(Cli.call("check", sketch.file(), "--out", out).out())
                .contains("A was finished at Mon 04:00, 2 h after Mon 02:00, under the plan made after the fault on M");
    }

    @Test
    void replanningMovesWorkOffABrokenMachineAndReportsTheGain() {
        Sketch sketch = Sketch.of(
                        "horizon: 20h\nplan: plan.csv\nreplan: on-fault\nfaults: [{target: M, at: 1.5h, for: 10h}]",
                        """
                machines: {M: {}, N: {}}
                jobs:
                  A: &job {steps: [{machines: {M: {time: 1h}, N: {time: 3h}}}]}
                  B: *job
                  C: *job
                """)
                .plan("resource,job,step", "M,A,1", "M,B,1", "M,C,1");
        Cli.succeed("run", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "jobs.C.end_h")).isEqualTo(4.5);
        assertThat(Cli.figure(out, "replanning.gain.makespan_h")).isEqualTo(1);
    }

    @Test
    void aRowThatHasBegunStaysFixedInThePlanFollowed() {
        Sketch sketch = Sketch.of(
                        "horizon: 20h\nplan: plan.csv\nreplan: on-fault\nfaults: [{target: M, at: 1.5h, for: 10h}]",
                        """
                machines: {M: {}, N: {}}
                jobs: {A: &job {steps: [{machines: {M: {time: 1h}, N: {time: 3h}}}]}, B: *job, C: *job}
                """)
                .plan("resource,start_h,job,step,fixed", "M,0,A,1,yes", "M,1,B,1,", "M,2,C,1,");
        Cli.succeed("run", sketch.file(), "--out", out);
        assertThat(out.resolve("plan-followed.csv"))
                .content()
                .containsPattern("\nM,0,A,1,.*(yes|true|1)\n")
                .contains("\nN,");
    }

    /** A ends at 7, when power has been back for an hour. Left to slip, B follows in time; behind C it would be 2 h late. */
    @Test
    void aPlanThatCannotKeepOutOfAPowerCutMustNotDoMoreHarmThanSlipping() {
        Sketch sketch = Sketch.of(
                        "horizon: 24h\nplan: plan.csv\nreplan: on-fault\nfaults: [{target: grid, at: 1h, for: 5h}]",
                        Sketch.GRID
                                + """
                machines: {M: {kw: {power: 10}}}
                products: {P: {steps: [{machines: {M: {time: 2h}}}]}}
                jobs: {A: {product: P}, B: {product: P, due: 9h}, C: {product: P}, D: {product: P}}
                """)
                .plan("resource,start_h,job,step,fixed", "M,0,A,1,", "M,2,B,1,", "M,4,C,1,yes", "M,6,D,1,");
        Cli.succeed("run", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "jobs.B.end_h")).isEqualTo(9);
    }

    @Test
    void aFixedRowThatWasOvertakenIsWrittenBehindWhatOvertookIt() {
        Plan.MachineRow first = new Plan.MachineRow("N", 10, "B", 0);
        Plan.MachineRow elsewhere = new Plan.MachineRow("M", 2, "C", 0, "", true);
        Plan followed =
                Plan.EMPTY.withMachineRows(List.of(first, elsewhere, new Plan.MachineRow("N", 9, "A", 1, "", true)));
        assertThat(followed.withStartsInOrder().machineRows())
                .containsExactly(first, elsewhere, new Plan.MachineRow("N", 10, "A", 1));
    }

    @Test
    void aSearchSaysThatItsReplayMetASurpriseWithoutPlanningAgain() {
        Sketch sketch = Sketch.of(
                        "horizon: 9h\nfaults: [{target: M, at: 1h, for: 3h}]",
                        "machines: {M: {}}\njobs: {A: {due: 2h, steps: [{machines: {M: {time: 2h}}}]}}")
                .plan("resource,job,step", "M,A,1");
        assertThat(Cli.call("schedule", sketch.file(), "--out", out).err())
                .contains("does not know of the fault on M")
                .doesNotContain("'run' plans again");
        assertThat(Cli.call(
                                "schedule",
                                sketch.file(),
                                "--set",
                                "plan=" + sketch.path("plan.csv"),
                                "--set",
                                "replan=on-fault",
                                "--out",
                                out)
                        .err())
                .contains("'run' plans again");
    }

    @Test
    void workBehindARepairOfUnknownLengthGoesOnAfterIt() {
        Sketch sketch = Sketch.of(
                "horizon: 20h\nfaults: [{target: M, at: 1h, for: 2h, announced: true, end_known: false}]",
                "machines: {M: {}, N: {}}\njobs: {A: {steps: [{machines: {M: {time: 2h}}}, {machines: {N: {time: 1h}}}]}}");
        Cli.call("schedule", sketch.file(), "--minimise", "makespan", "--out", out);
        assertThat(Cli.figure(out, "jobs.A.end_h")).isEqualTo(5);
    }

    @Property(tries = 12, seed = "7")
    void plansForRandomShopsHoldAndReplanningPassesTheAudit(@ForAll long seed) {
        Loaded loaded = new RandomPark(seed, 8)
                .shop(3, 5)
                .mill()
                .faults(3, false)
                .sketch()
                .set(
                        "horizon=40h",
                        "search={minimise: makespan, evaluations: 20000}",
                        "replan=on-fault",
                        "plan=optimise")
                .load();
        Scenario planned = loaded.scenario()
                .withPlan(new Scheduler(Situation.atStart(loaded.scenario()), loaded.search(), tools(1))
                        .propose()
                        .plan());
        RunResult calm = CoSimulation.run(planned.foreseeable(), RunOptions.on(EngineChoice.AUTO));
        assertThat(calm.violations())
                .filteredOn(violation -> violation.subject().matches("[JM]\\d"))
                .isEmpty();
        RunOptions options = RunOptions.on(EngineChoice.AUTO).replanning(new Replanning(loaded.search(), tools(1)));
        assertThat(Audit.findings(CoSimulation.run(planned, options))).isEmpty();
    }
}
