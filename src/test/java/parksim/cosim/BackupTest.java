package parksim.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;
import parksim.audit.Audit;
import parksim.chance.Chance;
import parksim.solver.EngineChoice;

class BackupTest {
    private static Sketch site(String faults, String backup) {
        return Sketch.of(
                "horizon: 4h\nfaults: " + faults,
                """
        buses: {power: {}, diesel: {}}
        markets: {grid: {bus: power, buy_price: 1}, fuel: {bus: diesel, buy_price: 0.1}}
        loads: {site: {bus: power, kw: 100}}
        converters:
          genset: {input: diesel, outputs: {power: 0.5}, capacity_kw: 150, backup: %s}
        """
                        .formatted(backup));
    }

    private static RunResult future(Sketch sketch) {
        return Audit.passed(CoSimulation.run(
                sketch.scenario(), RunOptions.on(EngineChoice.NATIVE).withChance(new Chance(1, 1))));
    }

    @Test
    void faultsThatTouchAreOneOutageWithOneDelay() {
        Sketch sketch = site(
                "[{target: grid, at: 1h, for: 1h}, {target: grid, at: 2h, for: 1h}]",
                "{for: grid, start_delay: 90min}");
        assertThat(Sketch.flow(sketch.run(), "genset", "power")).isEqualTo("0 0 0 100 0");
        // Two hours from the grid, and 50 kWh at 0.2.
        assertThat(sketch.costs(210).books().unservedKwh()).isCloseTo(150, within(1e-6));
    }

    @Test
    void itStopsWhenTheFaultEndsWhateverItsMinimumUpTime() {
        RunResult run = site("[{target: grid, at: 1h, for: 1h}]", "{for: grid}")
                .set("converters.genset.min_up=3h", "converters.genset.ramp_down_kw_per_h=1")
                .run();
        assertThat(Sketch.flow(run, "genset", "power")).isEqualTo("0 100 0 0");
        assertThat(run.feasible()).isTrue();
    }

    @Test
    void aFailedStartLastsTheOutageAndCallsOnTheNextBackup() {
        Sketch sketch = site(
                "[{target: grid, at: 1h, for: 1h}, {target: grid, at: 1.5h, for: 1.5h}]",
                "{for: grid, start_delay: 15min, fails_to_start: 1}");
        assertThat(future(sketch).books().unservedKwh()).isCloseTo(200, within(1e-6));
        assertThat(sketch.run().books().unservedKwh()).isCloseTo(25, within(1e-6));
        sketch.set(
                "converters.spare={input: diesel, outputs: {power: 0.5}, backup: {for: genset, start_delay: 15min}}");
        assertThat(future(sketch).books().unservedKwh()).isCloseTo(50, within(1e-6));
    }

    @Test
    void aBackupThatMayNotRunCarriesNoPeak() {
        Sketch sketch = site("[]", "{for: grid}")
                .set(
                        "markets.grid.max_buy_kw=150",
                        "machines={M: {}}",
                        "jobs={A: {steps: [{machines: {M: {time: 10min, kw: {power: 90}}}}]}}");
        RunResult mean = sketch.run();
        assertThat(mean.feasible()).isTrue();
        assertThat(mean.warnings()).singleElement().asString().contains("supply: instant");
        assertThat(Sketch.timeline(sketch.set("supply=instant").run(), "M")).isEqualTo("0-4 unpowered");
    }

    @Test
    void anUnknownEndIsNotCountedOn() {
        // The battery would last the outage, but not the window, so it is kept for the servers.
        Sketch sketch = Sketch.of(
                "horizon: 4h\nfaults: [{target: grid, at: 0h, for: 1h, end_known: false}]",
                Sketch.GRID
                        + """
        storages: {battery: {bus: power, capacity_kwh: 200, initial_kwh: 200, end: free}}
        loads: {servers: {bus: power, kw: 50}, offices: {bus: power, kw: 30, critical: false}}
        """);
        assertThat(Sketch.flow(sketch.run(), "offices", "power")).isEqualTo("0 -30 -30 -30");
        assertThat(sketch.dispatch(EngineChoice.NATIVE).books().unservedKwh()).isZero();
    }

    @Test
    void aReplanDoesNotWaitForARepairOfUnknownEnd(@TempDir Path out) {
        Sketch sketch = Sketch.of(
                        "horizon: 9h\nplan: plan.csv\nreplan: on-fault\nfaults: [{target: M, at: 0.5h, for: 1h, end_known: false}]",
                        """
        machines: {M: {}, N: {}}
        jobs:
          A: {release: 1h, steps: [{machines: {M: {time: 1h}, N: {time: 3h}}}]}
          B: {release: 1h, steps: [{machines: {M: {time: 1h}}}]}
        """)
                .plan("resource,job,step", "M,A,1", "M,B,1");
        Cli.succeed("run", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "jobs.A.end_h")).isEqualTo(4);
        assertThat(Cli.figure(out, "jobs.B.end_h")).isBetween(2.5, 4.0);
    }

    @Test
    void mistakesAreNamed() {
        assertThat(site("[]", "{for: gird}").refusal()).contains("backup.for", "grid");
        assertThat(site("[]", "{for: genset}").refusal()).contains("its own backup");
        assertThat(site("[]", "{for: grid}")
                        .set("converters.genset.initial_kw=5")
                        .refusal())
                .contains("initial_kw");
        assertThat(site("[]", "{for: grid}")
                        .set("markets.grid.failures={mtbf: 9h, mttr: 1h, capacity: 0.5}")
                        .load()
                        .warnings())
                .singleElement()
                .asString()
                .contains("'grid' has no max_buy_kw");
    }
}
