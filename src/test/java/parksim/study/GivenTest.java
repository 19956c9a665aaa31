package parksim.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parksim.Cli;
import parksim.Sketch;
import parksim.chance.Given;
import parksim.cosim.RunResult;
import parksim.input.Loaded;
import parksim.model.scenario.Scenario;
import parksim.search.ProgressMonitor;
import parksim.search.SearchContext;
import parksim.search.ThreadPool;
import parksim.solver.EngineChoice;

class GivenTest {
    @TempDir
    Path out;

    /** The line's failure outlasts the horizon, and the load then goes without 1 kW. */
    private static Sketch site(String upTime) {
        return Sketch.of(
                "horizon: 10h\nstep: 10h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: 1, failures: {%s, mttr: 99h, repair_time: {distribution: fixed}}}}
        loads: {site: {bus: power, kw: 1}}
        """
                        .formatted(upTime));
    }

    @Test
    void agreesWithTheClosedFormAndReplays() throws IOException {
        Sketch sketch = site("mtbf: 10h");
        Cli study = Cli.succeed(
                "study", sketch.file(), "--given", "grid", "--replications", 400, "--out", out.resolve("all"));
        assertThat(study.out()).contains("given that grid fails within the horizon, which has a chance of 63.2%");
        double chance = 1 - Math.exp(-1);
        assertThat(Cli.figure(out.resolve("all"), "given.chance")).isCloseTo(chance, within(1e-6));
        assertThat(Cli.figure(out.resolve("all"), "kpis.feasible.mean")).isZero();
        // E[10 - T | T < 10] = 10 / chance - 10 = 5.82, with a deviation of 2.82. The range is 3.5 standard errors.
        assertThat(Cli.figure(out.resolve("all"), "expected_unserved_kwh")).isCloseTo(10 / chance - 10, within(0.5));
        Cli.succeed("run", sketch.file(), "--replication", 7, "--given", "grid", "--out", out.resolve("one"));
        List<String> lines = Files.readAllLines(out.resolve("all/replications.csv"));
        int column = List.of(lines.get(0).split(",", -1)).indexOf("unserved_kwh");
        assertThat(Cli.figure(out.resolve("one"), "unserved_kwh"))
                .isEqualTo(Double.parseDouble(lines.get(7).split(",", -1)[column]));
    }

    @Test
    void aRareFailureKeepsItsChance() {
        // A Weibull law of shape 2 has the scale mean x 2 / sqrt(pi), so the chance is pi / 4 x (10 / 100,000)^2.
        Cli.succeed(
                "study",
                site("mtbf: 100000h, up_time: {distribution: weibull, shape: 2}")
                        .file(),
                "--given",
                "grid",
                "--replications",
                2,
                "--out",
                out);
        assertThat(Cli.figure(out, "given.chance")).isCloseTo(Math.PI / 4 * 1e-8, within(1e-12));
    }

    @Test
    void agreesWithPlainFuturesFilteredAfterwards() {
        Loaded loaded = Sketch.of(
                        "horizon: 12h",
                        """
        machines:
          M: {failures: {mtbf: 20h, mttr: 3h, clock: calendar, up_time: {distribution: lognormal, cv: 1.5}}}
          N: {failures: {mtbf: 5h, mttr: 1h}}
        jobs: {A: {due: 10h, steps: [{machines: {M: {time: 5h}}}, {machines: {N: {time: 3h}}}]}}
        """)
                .load();
        Scenario scenario = loaded.scenario();
        Given given = Given.of(
                scenario.park().production().machines().get(0),
                scenario.timing().horizon());
        List<RunResult> filtered = futures(new Case("", scenario, loaded.search()), 1, 4000).stream()
                .filter(GivenTest::struck)
                .toList();
        List<RunResult> conditioned = futures(new Case("", scenario, loaded.search(), given), 4001, 2000);
        assertThat(conditioned).allMatch(GivenTest::struck);
        // Each range is about four standard errors.
        assertThat(filtered.size() / 4000.0).isCloseTo(given.chance(), within(0.032));
        assertThat(mean(conditioned, run -> run.onTime() ? 1 : 0))
                .isCloseTo(mean(filtered, run -> run.onTime() ? 1 : 0), within(0.063));
        assertThat(mean(conditioned, RunResult::lateHours))
                .isCloseTo(mean(filtered, RunResult::lateHours), within(0.12));
    }

    private static List<RunResult> futures(Case subject, long first, long count) {
        try (ThreadPool pool = new ThreadPool(1)) {
            SearchContext context = new SearchContext(EngineChoice.AUTO, 1, pool, ProgressMonitor.NONE);
            return LongStream.range(first, first + count)
                    .mapToObj(replication -> subject.run(replication, context))
                    .toList();
        }
    }

    private static boolean struck(RunResult run) {
        return run.faults().stream().anyMatch(fault -> fault.target().equals("M"));
    }

    private static double mean(List<RunResult> runs, ToDoubleFunction<RunResult> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        gird | mtbf: 9h                                   | did you mean 'grid'
        grid | mtbf: 9h, clock: working                   | 'grid' wears only while it works
        grid | mtbf: 11h, up_time: {distribution: fixed}  | all but never fails within the horizon
        """)
    void whatCannotBeConditionedIsRefused(String element, String upTime, String message) {
        Cli call = Cli.call("study", site(upTime).file(), "--given", element, "--out", out);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("--given", message);
    }
}
