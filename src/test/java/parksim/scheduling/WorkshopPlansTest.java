package parksim.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static parksim.scheduling.Searches.MILL;
import static parksim.scheduling.Searches.SHOP;
import static parksim.scheduling.Searches.TARIFF;
import static parksim.scheduling.Searches.cost;
import static parksim.scheduling.Searches.makespan;
import static parksim.scheduling.Searches.schedule;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parksim.Cli;
import parksim.Sketch;
import parksim.model.Ticks;

class WorkshopPlansTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"search.method=ga", "search.method=milp"})
    void workshopsKeepStoresTargetsAndRunLimits(String method) {
        // The pulper takes hours 2, 3 and 6, and the mill 3, 6 and 7.
        assertThat(cost(MILL, method)).isEqualTo(40 + 5);
        // One run of three, hours 1 to 3; the mill takes 2, 3 and 6.
        assertThat(cost(MILL, method, "workshops.pulper.min_run=3h")).isEqualTo(70 + 4);
        assertThat(schedule(MILL, method, "search.minimise=makespan").replay().makespan())
                .isEqualTo(4 * Ticks.HOUR);
    }

    @Test
    void aPlanDoesNotCountOnAStorageBelowItsLeastPower() {
        // Together they need 30 kW more than the grid has, but the battery gives 100 kW or nothing.
        String model =
                """
                buses: {power: {}}
                markets: {grid: {bus: power, buy_price: 1, max_buy_kw: 50}}
                storages: {battery: {bus: power, capacity_kwh: 500, initial_kwh: 500, end: free, min_power_kw: 100, max_discharge_kw: 200}}
                buffers: {a: {target: 1}, b: {target: 1}}
                workshops:
                  one: {makes: {a: 1}, kw: {power: 40}, min_level: 1}
                  two: {makes: {b: 1}, kw: {power: 40}, min_level: 1}
                """;
        assertThat(Searches.makespan(model)).isEqualTo(2);
    }

    @Test
    void aTransferIsPlannedAheadOfItsDelayAndLoss() {
        ScheduleResult scheduled = schedule(
                MILL,
                "workshops.pulper.kw.power=100",
                "buffers.depot={initial: 9}",
                "search.method=milp",
                "transfers.van={from: depot, to: pulp, delay: 2h, loss: 0.5, cost_per_unit: 2, min_per_h: 2, max_per_h: 4}");
        assertThat(scheduled.replay().violations()).isEmpty();
        assertThat(scheduled.replay().books().totalCost()).isCloseTo(6 * 2 + 1 + 1 + 2, within(1e-6));
        assertThat(scheduled.proposal().bound()).isCloseTo(16, within(1e-2));
    }

    @Test
    void jobsAndWorkshopsArePlannedTogether() {
        assertThat(cost(SHOP + MILL.substring(TARIFF.length()))).isEqualTo(60 + 45);
    }

    /** The two cannot run together, so the second batch can only be delivered once the first is taken. */
    @ParameterizedTest
    @ValueSource(strings = {"ga", "milp"})
    void aTakeMayMakeRoomForADeliveryAtTheSameInstant(String method) {
        Sketch sketch = Sketch.of(
                "horizon: 4h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: 1, max_buy_kw: 80}}
        buffers: {half: {capacity: 10}, done: {target: 20}}
        workshops:
          first: {makes: {half: 10}, kw: {power: 50}, min_level: 1}
          second: {takes: {half: 10}, makes: {done: 10}, kw: {power: 40}, min_level: 1, min_run: 2h}
        """);
        Cli.succeed("schedule", sketch.file(), "--method", method, "--out", out);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(2 * 50 + 2 * 40);
        assertThat(Cli.figure(out, "search.bound")).isBetween(179.0, 180.0);
    }

    /** The maker has the cheapest hour, and its batch waits for the taker's two cycles. */
    @Test
    void aBatchWaitsAtAHandOverPoint() {
        Sketch sketch = Sketch.of(
                "horizon: 5h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: [1, 9, 2, 9, 3]}}
        buffers: {door: {capacity: 0}, done: {target: 20}}
        workshops:
          first: {makes: {door: 20}, kw: {power: 10}, min_level: 1}
          second: {takes: {door: 10}, makes: {done: 10}, kw: {power: 10}, min_level: 1}
        """);
        Cli.succeed("schedule", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(10 * (1 + 2 + 3));
    }

    /** Only one fits into the cheap hour. Taking turns, the job would get there first and stay. */
    @Test
    void aJobGivesWayToAWorkshopThatGainsMore() {
        Sketch sketch = Sketch.of(
                "horizon: 2h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: [1, 5], max_buy_kw: 50}}
        machines: {M: {}}
        jobs: {A: {steps: [{machines: {M: {time: 1h, kw: {power: 10}}}}]}}
        buffers: {done: {target: 1}}
        workshops: {kiln: {makes: {done: 1}, kw: {power: 50}, min_level: 1}}
        """);
        Cli.succeed("schedule", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(50 * 1 + 10 * 5);
    }

    @Test
    void cyclesAreShortenedToPassADearHour() {
        Sketch sketch = Sketch.of(
                "horizon: 3h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: [1, 9, 1]}}
        buffers: {done: {target: 20}}
        workshops: {kiln: {makes: {done: 10}, kw: {power: 100}, min_level: 1, cycle: 2h}}
        """);
        Cli.succeed("schedule", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search.method=ga", "search.method=milp"})
    void aPlanUsesShortCyclesInterruptedCyclesAndQueuesAtTheDoor(String method) {
        String oven = "buffers: {done: {target: 3}}\nworkshops: {oven: {makes: {done: 1}, cycle: 2h}}\n";
        assertThat(makespan(oven, method, "horizon=3h")).isEqualTo(3);
        assertThat(makespan(oven, method, "workshops.oven.max_run=1h")).isEqualTo(5);
        assertThat(makespan(oven, method, "horizon=4h", "faults=[{target: oven, at: 1h, for: 1h, announced: true}]"))
                .isEqualTo(4);
        assertThat(makespan(
                        """
                buffers: {yard: {initial: 5}, dock: {capacity: 2}, done: {target: 2}}
                workshops: {oven: {takes: {dock: 1}, makes: {done: 1}}}
                transfers: {belt: {from: yard, to: dock, automatic: true}}
                """,
                        method))
                .isEqualTo(2);
    }
}
