package parksim.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;
import parksim.audit.Audit;
import parksim.chance.Chance;
import parksim.dispatch.Answer;
import parksim.dispatch.Precedents;
import parksim.model.Ticks;
import parksim.solver.EngineChoice;

class FollowingTest {
    /** The sun gives 10 kW on the first day and 30 on the second, so persistence is wrong in each of its hours. */
    private static Sketch sunnier(int loadKw) {
        return Sketch.of(
                        "horizon: 48h\nforecast: persistence",
                        Sketch.GRID
                                + """
                loads: {site: {bus: power, kw: %d}}
                renewables: {pv: {bus: power, available_kw: {file: sun.csv}}}
                storages: {battery: {bus: power, capacity_kwh: 120, initial_kwh: 0, charge_efficiency: 0.9}}
                """
                                        .formatted(loadKw))
                .with(
                        "sun.csv",
                        IntStream.range(0, 48)
                                .mapToObj(hour -> hour + "," + (hour < 24 ? 10 : hour < 36 ? 30 : 0))
                                .collect(Collectors.joining("\n", "time_h,kw\n", "\n")));
    }

    private static RunResult future(Sketch sketch, List<Answer> answers) {
        return Audit.passed(CoSimulation.run(
                sketch.scenario(),
                RunOptions.on(EngineChoice.NATIVE).withChance(new Chance(1, 1)).watching(answers::add)));
    }

    private static List<Double> hours(List<Answer> answers) {
        return answers.stream()
                .map(answer -> Ticks.hours(answer.slots().get(0).from()))
                .toList();
    }

    @Test
    void inAFutureAnAnswerStandsForHalfAWindowAndIsCorrectedForTheSun() {
        List<Answer> answers = new ArrayList<>();
        RunResult run = future(sunnier(50), answers);
        assertThat(hours(answers)).containsExactly(0.0, 12.0, 24.0);
        assertThat(run.books().totalCost()).isCloseTo(24 * 40 + 12 * 20 + 12 * 50, within(1e-6));
        assertThat(run.course().get(30).buses().get(0).marginalPrice()).isEqualTo(1);
    }

    @Test
    void aCorrectionThatWouldWasteSunIsRefused() {
        // Each of the twelve sunny hours has 10 kWh over, of which the battery keeps 9 for the evening.
        assertThat(future(sunnier(20), new ArrayList<>()).books().totalCost())
                .isCloseTo(24 * 10 + 12 * 20 - 12 * 9, within(1e-6));
    }

    @Test
    void aFaultEndsItAndALookaheadRulesItOut() {
        List<Answer> answers = new ArrayList<>();
        future(sunnier(50).set("faults=[{target: pv, at: 5h, for: 2h}]"), answers);
        assertThat(hours(answers)).containsExactly(0.0, 5.0, 17.0, 29.0);
        answers.clear();
        future(sunnier(50).set("lookahead=24h"), answers);
        assertThat(answers).hasSize(48);
    }

    @Test
    void runReplaysAStudysFutureExactlyAndBothSayHow(@TempDir Path out) throws IOException {
        String file = "scenarios/semiconductor-study.yaml";
        assertThat(Cli.succeed("study", file, "--replications", 3, "--skip-causes", "--out", out.resolve("study"))
                        .out())
                .contains("a dispatch stands for up to 12 h");
        assertThat(Cli.succeed("run", file, "--replication", 3, "--out", out.resolve("run"))
                        .out())
                .contains("a dispatch stands for up to 12 h");
        List<String> rows = Files.readAllLines(out.resolve("study/replications.csv"));
        int cost = List.of(rows.get(0).split(",", -1)).indexOf("cost.total");
        assertThat(Cli.figure(out.resolve("run"), "cost.total"))
                .isEqualTo(Double.parseDouble(rows.get(3).split(",", -1)[cost]));
    }

    @Test
    void precedentsSpareTheWindowsThatAFaultDoesNotReach() {
        Sketch sketch = sunnier(50).set("lookahead=24h");
        Precedents recorded = Precedents.recording();
        RunOptions options = RunOptions.on(EngineChoice.NATIVE);
        CoSimulation.run(sketch.scenario(), options.with(recorded));
        List<Answer> answers = new ArrayList<>();
        RunResult run = Audit.passed(CoSimulation.run(
                sketch.set("faults=[{target: pv, at: 5h, for: 2h}]").scenario(),
                options.with(recorded.closed()).watching(answers::add)));
        assertThat(hours(answers)).containsExactly(5.0, 6.0);
        assertThat(run.books().totalCost()).isCloseTo(24 * 40 + 2 * 10 + 12 * 20 + 12 * 50, within(1e-6));
    }

    @Test
    void aPartOfAStepDoesNotBuyAheadOfSteadyWork() {
        // The first half hour's price tempts it to buy the whole hour's 100 kWh then, which would leave 50 kW when the
        // engine fails.
        RunResult run = Sketch.of(
                        "horizon: 1h\nfaults: [{target: engine, at: 30min, for: 30min}]",
                        """
                buses: {power: {}, gas: {}}
                markets:
                  grid: {bus: power, buy_price: {daily: {"00:00": 1, "00:30": 2}}, max_buy_kw: 100}
                  dear: {bus: power, buy_price: 9, max_buy_kw: 50}
                  gas: {bus: gas, buy_price: 3}
                converters: {engine: {input: gas, outputs: {power: 1}, capacity_kw: 100}}
                machines: {M: {}}
                jobs: {A: {steps: [{machines: {M: {time: 1h, kw: {power: 150}}}}]}}
                """)
                .run();
        assertThat(Sketch.timeline(run, "M")).isEqualTo("0-1 A");
        assertThat(Sketch.flow(run, "grid", "power")).isEqualTo("100 100");
    }
}
