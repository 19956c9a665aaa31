package parksim.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;

class StepWarningsTest {
    private static final String BATTERY =
            "storages.ups={bus: power, capacity_kwh: 15, initial_kwh: 15, reserve_kwh: 15}";

    @TempDir
    Path out;

    private static Sketch backedUp(String... settings) {
        return Sketch.of(
                        "horizon: 3h",
                        """
        buses: {power: {}, diesel: {}}
        markets: {grid: {bus: power, buy_price: 0.2}, fuel: {bus: diesel, buy_price: 0.1}}
        converters: {genset: {input: diesel, outputs: {power: 0.4}, capacity_kw: 200, backup: {for: grid}}}
        loads: {servers: {bus: power, kw: 100}}
        """)
                .set(settings);
    }

    private static String outage(String at, String length) {
        return "faults=[{target: grid, at: " + at + ", for: " + length + "}]";
    }

    @Test
    void aRampThatIsGrantedAtOnceIsTold() {
        // 100 kW at 120 kW per h take 50 minutes.
        Sketch sketch = backedUp("converters.genset.ramp_up_kw_per_h=120", outage("1h", "1h"));
        assertThat(sketch.run().warnings())
                .singleElement()
                .asString()
                .contains("at Mon 01:00 'genset'", "100 kW", "50 min", "step: 5min");
    }

    @Test
    void aRiseThatFirmSupplyCouldBridgeIsNotTold() {
        RunResult run = backedUp(
                        "converters.genset.ramp_up_kw_per_h=120",
                        "markets.neighbour={bus: power, buy_price: 9, max_buy_kw: 100}",
                        outage("1h", "1h"))
                .run();
        assertThat(run.warnings()).isEmpty();
    }

    @Test
    void theSearchForTheLongestOutageTellsItToo() {
        // The sweep's own fault of one minute allows a rise of 2 kW, which the ramp can give.
        Cli call = Cli.succeed(
                "study",
                backedUp().file(),
                "--set",
                "model.converters.genset.ramp_up_kw_per_h=120",
                "--set",
                "model." + BATTERY,
                "--sweep",
                "--targets",
                "grid",
                "--starts",
                "1h",
                "--durations",
                "1min",
                "--out",
                out);
        assertThat(call.err()).contains("in the search for the longest outage of grid: at Mon 01:00 'genset'");
    }

    @Test
    void aUnitThatIsNeededWhileUnavailableIsTold() {
        Sketch sketch = backedUp("converters.genset.available={daily: {'01:30': 0, '02:00': 1}}");
        assertThat(sketch.set(outage("60min", "30min")).run().warnings()).isEmpty();
        assertThat(sketch.set(outage("90min", "30min")).run().warnings())
                .singleElement()
                .asString()
                .contains("at Mon 01:30 'genset' gives 100 kW", "step: 5min");
        assertThat(sketch.set(outage("90min", "30min"), "step=5min")
                        .run()
                        .books()
                        .unservedKwh())
                .isCloseTo(50, within(1e-6));
    }

    @Test
    void aConnectionThatDipsWithinAStepIsTold() {
        RunResult run = backedUp("markets.grid.max_buy_kw={daily: {'01:45': 60, '02:00': 200}}")
                .run();
        assertThat(run.warnings()).singleElement().asString().contains("at Mon 01:45 'grid' gives 100 kW");
    }

    @Test
    void aPauseThatAMeanUnderTheMinimumLoadCausesIsTold() {
        // The battery gives 10 kWh until the genset starts at 1:10, and 4.5 kWh after the work's end at 1:20.
        Sketch sketch = backedUp(
                BATTERY,
                "loads.servers.kw=10",
                "converters.genset.min_load=0.2",
                "converters.genset.backup.start_delay=10min",
                "machines.M={kw: {power: 50}, after_power_cut: {work: scrap}}",
                "jobs.A={steps: [{machines: {M: {time: 80min}}}]}",
                outage("1h", "47min"));
        assertThat(sketch.run().warnings()).anyMatch(warning -> warning.contains("minimum load of 'genset'"));
        assertThat(sketch.set("step=5min").run().feasible()).isTrue();
    }
}
