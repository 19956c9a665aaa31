package parksim.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static parksim.Cli.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parksim.Cli;
import parksim.Sketch;
import parksim.model.scenario.Sizing;

class SizeTest {
    @TempDir
    Path out;

    /** A kW of PV costs 100 a year and saves 50 kWh, which cost 1 and emit 1 kg each, until 200 kW meet the load. */
    private static Sketch roof(String more) {
        return Sketch.of(
                """
                horizon: 1h
                sizing:
                  discount_rate: 0
                  days: {only: {weight: 4.166666666666667}} # a hundred hours
                  equipment: {pv: {max: 400, cost_per_unit: 1000, life_years: 10, modelled_kw: 100}}
                """
                        + more,
                """
                buses: {power: {carrier: electricity}}
                markets: {grid: {bus: power, buy_price: 1, co2_kg_per_kwh: 1}}
                renewables: {pv: {bus: power, available_kw: 50}}
                loads: {site: {bus: power, kw: 100}}
                """);
    }

    private List<double[]> front() throws IOException {
        return Cli.rows(out.resolve("front.csv"), 0);
    }

    /** Two hours at prices of 1 and 5, behind a line of which a kW costs 0.1 a year. */
    private static Sketch line(String scenario, String user) {
        return Sketch.of(
                "horizon: 2h\nsizing: {discount_rate: 0, days: {d: {weight: 0.08333333333333333}}, equipment: {line: {max: 50, cost_per_unit: 0.1, life_years: 1}}}\n"
                        + scenario,
                """
        buses: {power: {}, site: {tariff: [9, 2]}}
        markets: {grid: {bus: power, buy_price: [1, 5]}}
        links: {line: {from: power, to: site, capacity_kw: 50}}
        """
                        + user);
    }

    @Test
    void theSavingAgainstBuildingNothingIsToldAndSoIsALimitThatBinds() {
        // At 10 a year, each kW saves 50; the bill without any is 100 kW for a hundred hours.
        Sketch sketch = roof("  weights: {cost: 1, co2: 0}");
        Cli cli = Cli.succeed(
                "size",
                sketch.file(),
                "--set",
                "sizing.equipment.pv={max: 100, cost_per_unit: 100, life_years: 10, modelled_kw: 100}",
                "--out",
                out);
        assertThat(Cli.figure(out, "annual_cost_without")).isCloseTo(10_000, within(1e-3));
        assertThat(cli.out().replaceAll("\\s+", " "))
                .contains("4,000 less than without", "'max' limits the size of pv");
    }

    @Test
    void aPlanIsSearchedForFirst() {
        Sketch sketch = line(
                "plan: optimise",
                "buffers: {done: {target: 1}}\nworkshops: {kiln: {makes: {done: 1}, kw: {site: 10}}}");
        Cli.succeed("size", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "annual_cost")).isCloseTo(10 * 1 + 10 * 0.1, within(1e-3));
    }

    @Test
    void aLoadThatFollowsItsTariffIsSizedForAsItBehaves() throws IOException {
        Sketch sketch = line(
                "", "loads: {office: {bus: site, kw: [10, 20], follows_tariff: true, shift: {in: 0.5, out: 0.5}}}");
        Cli.succeed("size", sketch.file(), "--out", out);
        double cost = 5 * 1 + 25 * 5 + 25 * 0.1;
        assertThat(Cli.figure(out, "annual_cost")).isCloseTo(cost, within(1e-3));
        assertThat(front().get(0)[0]).isCloseTo(cost, within(1e-3));
    }

    @Test
    void theAnnuityRepaysALoan() {
        double owed = 1000;
        for (int year = 0; year < 15; year++) {
            owed = owed * 1.067 - 1000 * Sizing.annuity(0.067, 15);
        }
        assertThat(owed).isCloseTo(0, within(1e-9));
        assertThat(Sizing.annuity(0, 20)).isEqualTo(0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "hansga2", "nsga2", "moaha"})
    void everyMethodTracesTheFrontWorkedByHand(String method) throws IOException {
        Cli.succeed("size", roof("").file(), "--method", method, "--population", 20, "--generations", 30, "--out", out);
        List<double[]> front = front();
        assertThat(front).hasSizeGreaterThan(15);
        assertThat(front.subList(0, front.size() - 1)).allSatisfy(row -> {
            assertThat(row[0]).isCloseTo(10_000 + 50 * row[2], within(1e-3));
            assertThat(row[1]).isCloseTo(10 - row[2] / 20, within(1e-5));
        });
        assertThat(front.get(0)[0]).isCloseTo(10_000, within(200.0));
        assertThat(front.get(front.size() - 1)[1]).isCloseTo(0, within(0.2));
    }

    @Test
    void theChosenDesignDoesNotHangOnThePoints() throws IOException {

        Sketch mixed = roof("  weights: {cost: 3, co2: 1}")
                .with(
                        "model.yaml",
                        """
        buses: {power: {}}
        markets:
          coal: {bus: power, buy_price: 0.1, co2_kg_per_kwh: 1}
          gas: {bus: power, buy_price: 0.3, co2_kg_per_kwh: 0.5, max_buy_kw: 70}
        renewables: {pv: {bus: power, available_kw: 50}}
        loads: {site: {bus: power, kw: 100}}
        """);
        Cli.succeed("size", mixed.file(), "--out", out);
        double cost = figure(out, "annual_cost");
        for (int points : new int[] {2, 3, 55}) {
            Cli.succeed("size", mixed.file(), "--points", points, "--out", out);
            assertThat(figure(out, "annual_cost")).isEqualTo(cost);
            assertThat(front())
                    .hasSizeLessThanOrEqualTo(points + 1)
                    .filteredOn(row -> row[4] == 1)
                    .singleElement()
                    .satisfies(row -> assertThat(row[0]).isCloseTo(cost, within(1e-3)));
        }
    }

    @Test
    void theFrontListsEachDesignOnceAndAsItRuns() throws IOException {
        Sketch sketch = Sketch.of(
                "horizon: 1h\nsizing: {discount_rate: 0, days: {d: {weight: 0.4166666666666667}}, equipment: {line: {min: 100, max: 100, cost_per_unit: 1, life_years: 1}}}",
                """
                buses: {power: {}, site: {}}
                markets: {coal: {bus: power, buy_price: 1, co2_kg_per_kwh: 1}, hydro: {bus: power, buy_price: 3}}
                links: {line: {from: power, to: site, capacity_kw: 100}}
                workshops: {kiln: {kw: {site: 100}, co2_kg_per_kwh: {site: 2}}}
                """);
        // Coal gives way to hydro all at once, at 2 per kg. The kiln's own 2 t stay.
        Cli.succeed("size", sketch.file(), "--points", 5, "--out", out);
        assertThat(front().stream().map(row -> List.of(row[0], row[1])))
                .containsExactly(List.of(1100.0, 3.0), List.of(3100.0, 2.0));
        assertThat(Cli.succeed("size", sketch.file(), "--set", "sizing.weights={cost: 0, co2: 1}", "--out", out)
                        .out())
                .contains("a steering price of 2,000");
    }

    @Test
    void aCatalogueSizeIsEvaluatedAgainAndTheWrittenModelRuns() throws IOException {
        Sketch sketch = roof("  weights: {cost: 0, co2: 1}");
        Files.writeString(
                sketch.path("scenario.yaml"),
                Files.readString(sketch.path("scenario.yaml")).replace("max: 400", "max: 400, sizes: [60, 180, 300]"));
        Cli.succeed("size", sketch.file(), "--out", out);
        assertThat(figure(out, "capacities.pv")).isEqualTo(180);
        assertThat(figure(out, "annual_cost")).isEqualTo(18_000 + 100 * 10);
        Sketch.of("horizon: 1h", Files.readString(out.resolve("model.yaml"))).costs(10);
    }

    @Test
    void storagePowerGrowsWithItsCapacityAndZonesPayEachOther() {
        // 100 kW for the dear hour need 200 kWh at half a kW each, and save 900 a day against 400.
        Sketch sketch = Sketch.of(
                """
                horizon: 2h
                sizing:
                  discount_rate: 0
                  days: {d: {weight: 0.08333333333333333}} # these two hours, once
                  internal_prices: {electricity: 0.2}
                  equipment: {battery: {max: 1000, cost_per_unit: 2, life_years: 1, scale_rates: true}}
                """,
                """
                buses: {a: {carrier: electricity, zone: north}, b: {carrier: electricity, zone: south}}
                markets: {grid: {bus: a, buy_price: [1, 10]}}
                links: {tie: {from: a, to: b}}
                storages: {battery: {bus: a, capacity_kwh: 10, max_charge_kw: 5, max_discharge_kw: 5}}
                loads: {site: {bus: b, kw: [0, 100]}}
                """);
        Cli.succeed("size", sketch.file(), "--out", out);
        assertThat(figure(out, "capacities.battery")).isEqualTo(200);
        assertThat(figure(out, "annual_cost")).isEqualTo(400 + 100);
        assertThat(figure(out, "zone_payments.south.paid")).isEqualTo(20);
        assertThat(figure(out, "zone_payments.north.received")).isEqualTo(20);
    }

    @Test
    void aStoragesRampGrowsWithItsCapacity() {
        // It ramps by a tenth of its capacity an hour, and must go from taking 100 kW to giving as much.
        Sketch sketch = Sketch.of(
                """
        horizon: 2h
        sizing:
          discount_rate: 0
          days: {d: {weight: 0.08333333333333333}}
          equipment: {battery: {max: 3000, cost_per_unit: 0.1, life_years: 1, scale_rates: true}}
        """,
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: [1, 10]}}
        storages: {battery: {bus: power, capacity_kwh: 10, ramp_kw_per_h: 1}}
        loads: {site: {bus: power, kw: [0, 100]}}
        """);
        Cli.succeed("size", sketch.file(), "--out", out);
        assertThat(figure(out, "annual_cost")).isCloseTo(2000 * 0.1 + 100, within(1e-3));
        assertThat(out.resolve("design.yaml")).content().contains("ramp_kw_per_h: 200");
    }

    @Test
    void theFloorOfASeriesGrowsWithItsScale() throws IOException {
        // The floor lifts 10 kW to the 50 of the plain roof, so 200 kW meet the load, and the written model buys
        // nothing.
        Sketch sketch = roof("  weights: {cost: 0, co2: 1}").with("pv.csv", "time_h,kw\n0,10\n1,10\n");
        Cli.succeed(
                "size",
                sketch.file(),
                "--set",
                "renewables.pv.available_kw={file: '" + sketch.path("pv.csv") + "', at_least: 50}",
                "--points",
                2,
                "--out",
                out);
        Path scenario = Files.writeString(out.resolve("try.yaml"), "horizon: 1h\nmodel: model.yaml\n");
        Cli.succeed("dispatch", scenario, "--out", out.resolve("again"));
        assertThat(figure(out.resolve("again"), "cost.total")).isCloseTo(0, within(0.02));
    }

    @Test
    void aDesignThatLeavesLoadUnservedIsNoDesign() {
        Sketch sketch = roof("  weights: {cost: 1, co2: 0}")
                .with(
                        "model.yaml",
                        """
                buses: {power: {}}
                markets: {grid: {bus: power, buy_price: 1, max_buy_kw: 60}}
                renewables: {pv: {bus: power, available_kw: 50}}
                loads: {site: {bus: power, kw: 100}}
                """);
        Cli.succeed("size", sketch.file(), "--out", out);
        assertThat(figure(out, "capacities.pv")).isEqualTo(80);
        Cli.succeed(
                "size", sketch.file(), "--method", "hansga2", "--population", 20, "--generations", 200, "--out", out);
        assertThat(figure(out, "capacities.pv")).isBetween(80.0, 80.1);
        Cli call = Cli.call("size", sketch.file(), "--set", "loads.site.kw=300", "--out", out);
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out()).contains("No design was found that serves every load");
    }
}
