package parksim.study;

import static org.assertj.core.api.Assertions.assertThat;
import static parksim.Cli.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.RandomPark;
import parksim.Sketch;
import parksim.bench.Soak;
import parksim.chance.Chance;
import parksim.cosim.CoSimulation;
import parksim.cosim.ProductionAlone;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.dispatch.instant.FirmSupply;
import parksim.model.scenario.Scenario;
import parksim.solver.EngineChoice;

class VerdictsOnlyTest {
    /** Either line alone carries the 80 kW, so only a future in which both are down at once can lack power. */
    private static final String TWO_LINES =
            """
            buses: {power: {carrier: electricity}}
            markets:
              north: {bus: power, buy_price: 1, max_buy_kw: 100, failures: {mtbf: 30h, mttr: 6h}}
              south: {bus: power, buy_price: 2, max_buy_kw: 100, failures: {mtbf: 30h, mttr: 6h}}
            storages: {battery: {bus: power, capacity_kwh: 60, initial_kwh: 30}}
            loads: {lights: {bus: power, kw: 20}}
            machines: {M: {failures: {mtbf: 20h, mttr: 2h}}}
            jobs: {A: {due: 33h, steps: [{machines: {M: {time: 30h, kw: {power: 60}}}}]}}
            """;

    @TempDir
    Path out;

    private static List<String> column(Path folder, String name) throws IOException {
        List<List<String>> rows = Files.readAllLines(folder.resolve("replications.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int place = rows.get(0).indexOf(name);
        return rows.stream().skip(1).map(row -> row.get(place)).toList();
    }

    private static boolean isProved(Sketch sketch) {
        return ProductionAlone.run(sketch.scenario(), null, new FirmSupply(EngineChoice.AUTO))
                .isPresent();
    }

    private static Sketch withoutNorth() {
        return Sketch.of("horizon: 40h\nfaults: [{target: north, at: 5h, for: 3h}]", TWO_LINES);
    }

    @Test
    void itGivesTheVerdictsOfAFullStudyAndNoCosts() throws IOException {
        String file = Sketch.of("horizon: 40h", TWO_LINES).file();
        Path full = out.resolve("full");
        Path quick = out.resolve("quick");
        Cli.succeed("study", file, "--replications", 60, "--out", full);
        Cli call = Cli.succeed("study", file, "--replications", 60, "--verdicts-only", "--out", quick);
        for (String name : List.of("on_time", "feasible", "jobs.A.end_h", "unserved_kwh", "resources.M.unpowered_h")) {
            assertThat(column(quick, name)).as(name).isEqualTo(column(full, name));
        }
        assertThat(column(quick, "dispatched")).contains("0", "1");
        assertThat(column(quick, "on_time")).contains("0", "1");
        assertThat(figure(full, "expected_unserved_kwh")).isPositive();
        assertThat(quick.resolve("replications.csv")).content().doesNotContain("cost", "co2");
        assertThat(call.out()).contains("Supply provably sufficed in");
    }

    @Test
    void supplyIsProvedOnlyIfWhatIsLeftCarriesLoadsAndWork() {
        assertThat(isProved(withoutNorth().set("markets.south.max_buy_kw=81"))).isTrue();
        assertThat(isProved(withoutNorth().set("markets.south.max_buy_kw=79"))).isFalse();
    }

    @Test
    void aUnitCountsOnlyIfItIsThereAtOnce() {
        Sketch sketch = withoutNorth()
                .set(
                        "markets.south.max_buy_kw=50",
                        "buses.gas={}",
                        "markets.gas={bus: gas, buy_price: 9, max_buy_kw: 100}",
                        "converters.engine={input: gas, outputs: {power: 0.4}, capacity_kw: 500}");
        assertThat(isProved(sketch)).as("50 kW and 40% of 100 kW").isTrue();
        assertThat(isProved(sketch.set("markets.gas.max_buy_kw=70")))
                .as("50 kW and 40% of 70 kW")
                .isFalse();
        assertThat(isProved(sketch.set("markets.gas.max_buy_kw=1000", "converters.engine.ramp_up_kw_per_h=100")))
                .isFalse();
    }

    @Test
    void itSaysWhenNothingCanBeProvedAndWorksWithVariations() {
        String file = Sketch.of("horizon: 40h", TWO_LINES).file();
        assertThat(Cli.succeed(
                                "study",
                                file,
                                "--replications",
                                3,
                                "--verdicts-only",
                                "--vary",
                                "loads.lights.unserved_cost_per_kwh=5,9",
                                "--out",
                                out)
                        .out())
                .contains("Supply cannot be proved beside a load with an unserved_cost_per_kwh");
        assertThat(Cli.call("study", file, "--sweep", "--verdicts-only", "--out", out)
                        .err())
                .contains("--verdicts-only is for random futures");
    }

    @Test
    void whereSupplyIsProvedRandomParksPauseNothing() {
        long proved = LongStream.range(0, 60)
                .filter(seed -> {
                    RandomPark park = new RandomPark(seed, 8);
                    Scenario scenario = (seed % 2 == 0 ? park.steadySupply() : park.energy(true))
                            .shop(2, 3)
                            .faults(2, false)
                            .sketch()
                            .scenario();
                    Chance chance = new Chance(seed, 1);
                    Optional<RunResult> alone =
                            ProductionAlone.run(scenario, chance, new FirmSupply(EngineChoice.AUTO));
                    alone.ifPresent(run -> assertThat(Soak.differences(
                                    run,
                                    CoSimulation.run(
                                            scenario,
                                            RunOptions.on(EngineChoice.AUTO).withChance(chance))))
                            .as("seed " + seed)
                            .isEmpty());
                    return alone.isPresent();
                })
                .count();
        assertThat(proved).isBetween(8L, 52L);
    }
}
