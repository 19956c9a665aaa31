package parksim.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static parksim.Sketch.flow;

import org.junit.jupiter.api.Test;
import parksim.Sketch;
import parksim.cosim.RunResult;
import parksim.cosim.books.Flexibility;

class FlexibleDemandTest {
    private static Sketch load(String... settings) {
        return Sketch.of(
                        "horizon: 2h",
                        """
                buses: {power: {}, heat: {}}
                markets: {grid: {bus: power, buy_price: [1, 9]}, steam: {bus: heat, buy_price: 3}}
                loads: {site: {bus: power, kw: 100}}
                """)
                .set(settings);
    }

    /** Two vehicles that each need 18 kWh, or 20 from the bus, over midnight. */
    private static Sketch fleet(String... settings) {
        return Sketch.of(
                        "start: 2026-01-05T20:00\nhorizon: 8h",
                        """
                buses: {power: {}}
                markets: {grid: {bus: power, buy_price: [1, 1, 5, 2, 3, 9, 1, 1]}}
                fleets:
                  cars: {bus: power, count: 2, plugged: "22:00-02:00", capacity_kwh: 40, arrival_kwh: 10,
                    departure_kwh: 28, max_charge_kw: 10, charge_efficiency: 0.9}
                """)
                .set(settings);
    }

    @Test
    void aLoadIsShiftedCutOrSubstitutedWhereThatPays() {
        load("loads.site.shift={in: 0.2, out: 0.3, cost_per_kwh: 0.5}").costs(120 + 80 * 9 + 20 * 0.5);
        load("loads.site.cut={share: 0.1, cost_per_kwh: 4}").costs(100 + 90 * 9 + 10 * 4);
        load("loads.site.substitute={heat: {share: 0.5, ratio: 2, cost_per_kwh: 1}}")
                .costs(100 + 50 * 9 + 50 * (2 * 3 + 1));
    }

    @Test
    void aLoadThatFollowsItsTariffIgnoresTheParksCost() {
        load("loads.site.shift={in: 0.2, out: 0.2}", "loads.site.follows_tariff=true", "buses.power.tariff=[2, 1]")
                .costs(80 + 120 * 9);
    }

    @Test
    void shiftedEnergyIsCarriedFromWindowToWindow() {
        RunResult run = load(
                        "loads.site.shift={in: 0.2, out: 0.2}",
                        "horizon=3h",
                        "lookahead=2h",
                        "markets.grid.buy_price=[1, 5, 9]")
                .run();
        assertThat(flow(run, "grid", "power")).isEqualTo("120 100 80");
    }

    @Test
    void vehiclesChargeInTheCheapestHoursOfTheirStay() {
        assertThat(flow(fleet().costs(20 * 2 + 20 * 3), "grid", "power")).isEqualTo("0 0 0 20 20 0 0 0");
    }

    @Test
    void vehiclesFeedBackWhatTheyCanSpare() {
        fleet("fleets.cars.feed_back_kw=10", "loads.site={bus: power, kw: 50}")
                .costs(50 * 23 + 20 * (5 + 2 + 3) - 18 * 9);
    }

    @Test
    void vehiclesLeaveChargedEvenIfTheirDepartureIsOutOfSight() {
        assertThat(flow(fleet("lookahead=1h").run(), "grid", "power")).isEqualTo("0 0 10 10 10 10 0 0");
    }

    @Test
    void chargeThatCannotBeGivenIsUnserved() {
        RunResult run = fleet("faults=[{target: grid, at: 2h, for: 3h}]").run();
        assertThat(run.books().unservedKwh()).isCloseTo(18, within(1e-6));
        assertThat(run.feasible()).isFalse();
    }

    @Test
    void theIndexIsTheMeanMarginOverTheLoadAndCanBeBought() {
        // At 100 kW the engine can only fall, by 30; at 70 kW it can also rise by 30, for 0.5 more a kWh.
        Sketch sketch = Sketch.of(
                "horizon: 1h",
                """
                buses: {power: {}, gas: {}}
                markets: {grid: {bus: power, buy_price: 1.5}, gas-main: {bus: gas, buy_price: 1}}
                converters: {engine: {input: gas, outputs: {power: 1}, capacity_kw: 100, ramp_up_kw_per_h: 30, ramp_down_kw_per_h: 30}}
                loads: {site: {bus: power, kw: 100}}
                """);
        assertThat(Flexibility.of(sketch.scenario().park(), sketch.costs(100).course())
                        .index())
                .isCloseTo(0.15, within(1e-9));
        sketch.set("steering.margin_price_per_kwh=2");
        assertThat(sketch.costs(70 + 30 * 1.5).flexibility().index()).isCloseTo(0.3, within(1e-9));
    }
}
