package parksim.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parksim.Cli;
import parksim.Sketch;
import parksim.cosim.RunResult;

class SheddingTest {
    private static Sketch park(String scenario, String model) {
        return Sketch.of(scenario, Sketch.GRID + model);
    }

    private static String drawn(RunResult run, String load) {
        return Sketch.flow(run, load, "power").replace("-", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ", unserved_cost_per_kwh: 90",
                ", priority: 1, unserved_cost_per_kwh: 90",
                ", critical: false"
            })
    void aReserveIsKeptFromTradeSpentFirstAndRegainedAtOnce(String ranking) {
        RunResult run = park(
                        "horizon: 7h\nfaults: [{target: grid, at: 2h, for: 3h}]",
                        """
        storages: {ups: {bus: power, capacity_kwh: 300, initial_kwh: 300, reserve_kwh: 200, end: free}}
        loads: {site: {bus: power, kw: 100%s}}
        """
                                .formatted(ranking))
                .set("markets.grid.buy_price=[9, 8, 1, 1, 1, 5, 1]")
                .run();
        assertThat(drawn(run, "site")).isEqualTo("100 100 100 100 0 100 100");
        assertThat(Sketch.flow(run, "ups", "power")).isEqualTo("100 0 100 100 0 -200 0");
        assertThat(run.feasible()).isEqualTo(ranking.contains("critical"));
    }

    @Test
    void whatAPricedLoadFreesByChoiceServesThoseBelowIt() {
        Sketch sketch = park(
                        "horizon: 1h",
                        """
        loads:
          first: {bus: power, kw: 100, priority: 3, unserved_cost_per_kwh: 2}
          second: {bus: power, kw: 100, priority: 2, unserved_cost_per_kwh: 500}
          third: {bus: power, kw: 100, priority: 1}
        """)
                .set("markets.grid.max_buy_kw=150");
        assertThat(Stream.of("first", "second", "third").map(load -> drawn(sketch.run(), load)))
                .containsExactly("100", "50", "0");
        RunResult dear = sketch.set("markets.grid.buy_price=3").costs(450);
        assertThat(Stream.of("first", "second", "third").map(load -> drawn(dear, load)))
                .containsExactly("0", "100", "50");
    }

    @Test
    void aLoadThatIsNotCriticalGivesWayBeforeAnyWork() {
        RunResult run = park(
                        "horizon: 2h\nsupply: instant",
                        """
        loads: {offices: {bus: power, kw: 60, critical: false}}
        machines: {M: {priority: -5}}
        jobs: {A: {steps: [{machines: {M: {time: 30min, kw: {power: 80}}}}]}}
        """)
                .set("markets.grid.max_buy_kw=100")
                .run();
        assertThat(run.feasible()).isTrue();
        assertThat(run.books().unservedKwh()).isCloseTo(20, within(1e-6));
    }

    @Test
    void aTankIsPaidForAsItFallsAndEarnsAsItRises() {
        // It fills by 50 at 1 and gives 100 at 3: 150 + 2 x (50 - 0).
        park(
                        "horizon: 2h",
                        """
        storages: {tank: {bus: power, capacity_kwh: 100, initial_kwh: 50, value_per_kwh: 2}}
        loads: {site: {bus: power, kw: 100}}
        """)
                .set("markets.grid.buy_price=[1, 3]")
                .costs(250);
    }

    @Test
    void vehiclesThatFollowTheirTariffAvoidAnAnnouncedFault() {
        park(
                        "horizon: 4h\nfaults: [{target: van, at: 0.5h, for: 1.5h, announced: true}]",
                        """
        fleets: {van: {bus: power, plugged: "00:00-04:00", capacity_kwh: 20, arrival_kwh: 0, max_charge_kw: 10, follows_tariff: true}}
        """)
                .set("markets.grid.buy_price=[1, 1, 2, 3]")
                .costs(5 + 20 + 15);
    }

    @Test
    void rankingOnlySomeCriticalLoadsIsWarnedOf() {
        Sketch sketch =
                park("horizon: 1h", "loads: {servers: {bus: power, kw: 1, priority: 9}, canteen: {bus: power, kw: 1}}");
        assertThat(sketch.load().warnings())
                .singleElement()
                .asString()
                .contains("(canteen) are served before", "(servers)");
        assertThat(sketch.set("loads.canteen.critical=false").load().warnings()).isEmpty();
    }

    @Test
    void aBackupIsSizedForTheCriticalLoadsAlone(@TempDir Path out) {
        Sketch sketch = Sketch.of(
                """
        horizon: 3h
        faults: [{target: grid, at: 1h, for: 1h}]
        sizing: {discount_rate: 0, equipment: {genset: {max: 200, cost_per_unit: 100, life_years: 1, sizes: [50, 100, 200]}}}
        """,
                """
        buses: {power: {}, diesel: {}}
        markets: {grid: {bus: power, buy_price: 1}, fuel: {bus: diesel, buy_price: 1}}
        converters: {genset: {input: diesel, outputs: {power: 0.5}, capacity_kw: 1, backup: {for: grid}}}
        loads: {servers: {bus: power, kw: 100}, offices: {bus: power, kw: 100, critical: false}}
        """);
        Cli.succeed("size", sketch.file(), "--population", 12, "--generations", 8, "--out", out);
        assertThat(Cli.figure(out, "capacities.genset")).isEqualTo(100);
    }
}
