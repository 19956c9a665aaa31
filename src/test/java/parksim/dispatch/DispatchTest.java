package parksim.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static parksim.Sketch.flow;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import parksim.Sketch;
import parksim.cosim.RunResult;
import parksim.cosim.verdict.Violation;
import parksim.solver.EngineChoice;

/** Each rule on a case small enough to work by hand, on both engines. */
class DispatchTest {
    private static final String PLANT =
            """
            buses: {power: {carrier: electricity}, gas: {}, heat: {}}
            markets:
              grid: {bus: power, buy_price: 8}
              gas-main: {bus: gas, buy_price: 1}
            converters:
              engine: {input: gas, outputs: {power: 0.5}, capacity_kw: 100}
            loads:
              site: {bus: power, kw: 80}
            """;
    private static final String BATTERY =
            """
            buses: {power: {carrier: electricity}}
            markets: {grid: {bus: power, buy_price: [1, 9, 9]}}
            storages: {battery: {bus: power, capacity_kwh: 100}}
            loads: {site: {bus: power, kw: [0, 30, 30]}}
            """;

    private static Sketch plant(String... settings) {
        return Sketch.of("horizon: 3h", PLANT).set(settings);
    }

    private static Sketch battery(String... settings) {
        return Sketch.of("horizon: 3h", BATTERY).set(settings);
    }

    @Test
    void aRampHoldsTheCheapUnitBack() {
        RunResult run = plant("converters.engine.initial_kw=0", "converters.engine.ramp_up_kw_per_h=30")
                .costs(170 * 2 + 70 * 8);
        assertThat(flow(run, "engine", "power")).isEqualTo("30 60 80");
    }

    @Test
    void aStartMayJumpToTheMinimumLoad() {
        RunResult run = plant(
                        "converters.engine.initial_kw=0",
                        "converters.engine.ramp_up_kw_per_h=10",
                        "converters.engine.min_load=0.5")
                .costs(180 * 2 + 60 * 8);
        assertThat(flow(run, "engine", "power")).isEqualTo("50 60 70");
    }

    @Test
    void aUnitThatCannotTurnDownStaysOffAndPaysForEachStart() {
        plant("loads.site.kw=[80, 10, 80]", "converters.engine.min_load=0.3", "converters.engine.start_cost=25")
                .costs(160 * 2 + 80 + 50);
    }

    @Test
    void minimumTimesRuleOutAShortRunOrAShortRest() {
        plant("loads.site.kw=[80, 0, 60]", "converters.engine.min_load=0.3", "converters.engine.min_up=2h")
                .costs(80 * 8 + 60 * 2);
        plant("loads.site.kw=[80, 0, 60]", "converters.engine.min_load=0.3", "converters.engine.min_down=2h")
                .costs(80 * 2 + 60 * 8);
    }

    @Test
    void aStartCostBindsAUnitWithoutCapacity() {
        plant("converters.engine.capacity_kw=", "converters.engine.start_cost=1500")
                .costs(240 * 8);
        plant("converters.engine.capacity_kw=", "converters.engine.start_cost=1400")
                .costs(240 * 2 + 1400);
    }

    @Test
    void aFaultLiftsTheDownRampAndOverridesTheMinimumUpTime() {
        Sketch sketch = plant(
                "converters.engine.ramp_down_kw_per_h=5",
                "converters.engine.min_up=3h",
                "faults=[{target: engine, at: 1h, for: 1h}]");
        assertThat(flow(sketch.costs(160 * 2 + 80 * 8), "engine", "power")).isEqualTo("80 0 80");
    }

    @Test
    void storageLossesAreBoughtInTheCheapHour() {
        battery("storages.battery.charge_efficiency=0.8", "storages.battery.discharge_efficiency=0.75")
                .costs(100);
        battery("storages.battery.loss_per_h=0.5", "storages.battery.capacity_kwh=500")
                .costs(60 + 120);
    }

    @Test
    void activeHoursAndLeastPowerLimitAStorage() {
        battery("storages.battery.max_active_per_day=1h").costs(30 + 30 * 9);
        battery("storages.battery.min_power_kw=31").costs(60 * 9);
    }

    @Test
    void aStorageReturnsToItsInitialLevelUnlessFreed() {
        battery("storages.battery.initial_kwh=70").costs(30 + 30 * 9);
        battery("storages.battery.initial_kwh=70", "storages.battery.end=free").costs(0);
    }

    @Test
    void aDemandChargeFlattensThePurchase() {
        assertThat(flow(
                        battery("markets.grid.buy_price=1", "markets.grid.demand_charge_per_kw=5")
                                .costs(60 + 20 * 5),
                        "grid",
                        "power"))
                .isEqualTo("20 20 20");
    }

    @Test
    void anUnlimitedMarketNeverBuysAndSellsAtOnce() {
        // Selling pays 3 against 1, but only the battery's 100 kWh can be sold, in a later hour.
        battery("markets.grid.buy_price=1", "markets.grid.sell_price=3", "loads.site.kw=0")
                .costs(100 - 300);
    }

    @Test
    void aLossyLinkDoesNotBurnEnergyAtANegativePrice() {
        plant("markets.grid.buy_price=-1", "links.tie={from: power, to: heat, efficiency: 0.5, both_ways: true}")
                .costs(-240);
    }

    @Test
    void earningWithoutLimitIsRefused() {
        Sketch sketch = plant("markets.grid.sell_price=7", "converters.engine.capacity_kw=");
        assertThatThrownBy(sketch::run)
                .isInstanceOf(UnboundedCostException.class)
                .hasMessageContaining("max_sell_kw");
    }

    @Test
    void theCarbonLadderRisesAndASurplusEarnsTheBasePrice() {
        String ladder = "carbon={price_per_t: 10, ladder: {step_t: 1, growth: 0.5, steps: 2}}";
        plant(ladder, "converters.engine.co2_kg_per_kwh=10").costs(480 + 10 + 1.4 * 15);
        plant(ladder, "converters.engine.allowance_kg_per_kwh=10").costs(480 - 24);
    }

    @Test
    void aQuadraticCurveIsMetWhereItsMarginalCostEqualsTheGrids() {
        // 2 + 0.1 x = 8 at x = 60; an hour costs 120 + 0.05 * 3600 + 160.
        Sketch sketch = plant("carbon={price_per_t: 1000, curves: [{flows: [engine.power], quadratic: 0.05}]}");
        assertThat(sketch.dispatch(EngineChoice.NATIVE).books().totalCost()).isBetween(1380.0, 1380 * 1.001);
    }

    @Test
    void certificatesAreOwedOnDrawAndEarnedByRenewables() {
        plant("certificates={price_per_kwh: 0.5, quota: 0.25}", "renewables.pv={bus: power, available_kw: 30}")
                .costs(150 * 2 + 0.5 * (60 - 90));
    }

    @Test
    void aLoadWithAPriceIsShedWhenSupplyCostsMore() {
        RunResult run =
                plant("loads.site.kw=130", "loads.site.unserved_cost_per_kwh=5").costs(600);
        assertThat(run.books().unservedKwh()).isCloseTo(90, within(1e-6));
    }

    @Test
    void aLoadWithoutAPriceIsServedAtAnyPrice() {
        assertThat(plant("loads.site.kw=101", "markets.grid.buy_price=1e7")
                        .run()
                        .books()
                        .unservedKwh())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"OJALGO", "NATIVE"})
    void theMarginalPriceIsThatOfTheLastUnitRunning(EngineChoice engine) {
        RunResult run = plant("loads.site.kw=[80, 120, 80]", "converters.engine.min_load=0.2", "step=30min")
                .dispatch(engine);
        assertThat(run.intervals().stream()
                        .map(interval -> interval.setpoints().buses().get(0).marginalPrice()))
                .containsExactly(2.0, 2.0, 8.0, 8.0, 2.0, 2.0);
    }

    @Test
    void aUnitThatLosesItsFuelTripsInsteadOfFailingTheRun() {
        RunResult run = plant("converters.engine.ramp_down_kw_per_h=10", "faults=[{target: gas-main, at: 1h, for: 1h}]")
                .run();
        assertThat(flow(run, "engine", "power")).isEqualTo("80 0 80");
        assertThat(run.violations()).extracting(Violation::kind).containsExactly(Violation.Kind.TRIPPED);
    }

    @Test
    void aStoragesLeastLevelIsNotGivenUpToSpareATrip() {
        RunResult run = Sketch.of(
                        "horizon: 2h\nfaults: [{target: grid, at: 1h, for: 1h}]",
                        """
                        buses: {power: {}, heat: {}}
                        markets: {grid: {bus: power, buy_price: 1}, steam: {bus: heat, buy_price: 5}}
                        converters: {heater: {input: power, outputs: {heat: 1}, capacity_kw: 80, ramp_down_kw_per_h: 10}}
                        storages: {battery: {bus: power, capacity_kwh: 200, min_kwh: 200, initial_kwh: 200, end: free}}
                        loads: {hall: {bus: heat, kw: 80}}
                        """)
                .run();
        assertThat(flow(run, "battery", "power")).isEqualTo("0 0");
        assertThat(flow(run, "heater", "heat")).isEqualTo("80 0");
        assertThat(run.violations()).extracting(Violation::kind).containsExactly(Violation.Kind.TRIPPED);
    }

    @Test
    void aStorageWithoutALimitTakesOnlyTheFreeEnergyThatItNeeds() {
        battery("storages.battery.capacity_kwh=", "markets.grid.buy_price=[0, 9, 9]")
                .costs(0);
    }

    @Test
    void aMissingLimitIsNoLimit() {
        Sketch.of(
                        "horizon: 1h",
                        Sketch.GRID
                                + "storages: {b: {bus: power, initial_kwh: 1000, min_power_kw: 20, loss_per_h: 0.1}}")
                .costs(100);
        Sketch.of("horizon: 1h", Sketch.GRID + "storages: {b: {bus: power, initial_kwh: 5000, end: free}}")
                .set("markets.grid.sell_price=0.5")
                .costs(-2500);
        // A kWh earns 1, and its kg costs 0.5 for the first 100 t and 1.5 beyond.
        Sketch exporter = Sketch.of(
                "horizon: 1h",
                """
                buses: {power: {}, gas: {}}
                markets: {gas-main: {bus: gas, buy_price: 1}, grid: {bus: power, buy_price: 10, sell_price: 2}}
                converters: {engine: {input: gas, outputs: {power: 1}, co2_kg_per_kwh: 1}}
                carbon: {price_per_t: 500, ladder: {step_t: 100, growth: 2, steps: 2}}
                """);
        exporter.costs(-50_000);
        exporter.set("converters.engine.start_cost=1000").costs(-49_000);
    }
}
