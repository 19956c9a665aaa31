package parksim.bench;

import static parksim.bench.Stopwatch.inTurns;
import static parksim.bench.Stopwatch.median;
import static parksim.bench.Stopwatch.print;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import parksim.Sketch;
import parksim.api.Parksim;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.input.Loaded;
import parksim.input.ScenarioReader;
import parksim.model.scenario.Scenario;
import parksim.solver.EngineChoice;
import parksim.solver.LinearProgram;
import parksim.solver.Solver;

/** Measures what docs/performance.md reports. Every baseline is measured in the same run. */
public final class Benchmark {
    private static final RunOptions OPTIONS = RunOptions.on(EngineChoice.NATIVE);
    private static final String ZONES = "scenarios/semiconductor-120h.yaml";

    private Benchmark() {}

    public static void main(String[] args) throws IOException {
        String what = args.length > 0 ? args[0] : ZONES;
        switch (what) {
            case "workbench" -> WorkbenchBenchmark.measure();
            case "release" -> new ReleaseBenchmark(Path.of(args[1])).measure();
            case "scaling" -> ScalingBenchmark.measure();
            default -> measure(what);
        }
    }

    private static void measure(String replay) {
        print("whole process, 120 h replay", median(5, () -> launch("", "run", replay)), "s");
        warmAgainstCold(load(replay).scenario());
        production();
        studies();
        double week = median(3, () -> CoSimulation.run(zones("876h"), OPTIONS));
        print("ten times the horizon", median(1, () -> CoSimulation.run(zones("8760h"), OPTIONS)) / week, "x");
        print(
                "whole process, a year in a 512 MB heap",
                median(1, () -> launch("-Xmx512m", "run", ZONES, "--set", "horizon=365d", "--set", "plan=")),
                "s");
        Scenario thirty = Parks.zones(30).scenario();
        print("30 zones, 120 h", median(1, () -> CoSimulation.run(thirty, OPTIONS)), "s");
    }

    private static Loaded load(String file, String... settings) {
        return ScenarioReader.read(Path.of(file), List.of(settings), null);
    }

    private static Scenario zones(String horizon) {
        return load(ZONES, "horizon=" + horizon, "plan=").scenario();
    }

    /** The baseline leaves out writing the programs, and so is on the low side. */
    private static void warmAgainstCold(Scenario scenario) {
        List<LinearProgram> windows = new ArrayList<>();
        CoSimulation.run(scenario, OPTIONS.watching(answer -> windows.add(answer.program())));
        Runnable replay = () -> CoSimulation.run(scenario, OPTIONS);
        median(40, replay);
        double[] seconds = inTurns(
                9,
                replay,
                () -> windows.forEach(program -> {
                    try (Solver solver = Solver.open(EngineChoice.NATIVE)) {
                        solver.solve(program);
                    }
                }));
        double warm = seconds[0];
        double cold = seconds[1];
        print("warm replay", warm, "s");
        print("its " + windows.size() + " windows, each built and solved cold", cold, "s");
        print("cold over warm", cold / warm, "x");
    }

    private static void production() {
        Scenario line = Sketch.of(
                        "horizon: 1000h",
                        """
                buffers: {a: {capacity: 5}, b: {capacity: 5}, c: {}}
                workshops:
                  first: {makes: {a: 60}, cycle: 1min}
                  second: {takes: {a: 60}, makes: {b: 60}, cycle: 1min}
                  third: {takes: {b: 60}, makes: {c: 60}, cycle: 1min}
                """)
                .scenario();
        median(5, () -> CoSimulation.run(line, OPTIONS));
        print(
                "production events a second (a cycle's start and its end)",
                2 * 3 * 60_000 / median(5, () -> CoSimulation.run(line, OPTIONS)) / 1e6,
                "million");
        Scenario few = Parks.shop(100, 200).scenario();
        Scenario many = Parks.shop(100, 2000).scenario();
        median(40, () -> CoSimulation.run(many, OPTIONS));
        double[] seconds = inTurns(61, () -> CoSimulation.run(many, OPTIONS), () -> CoSimulation.run(few, OPTIONS));
        print("100 machines, 2,000 jobs of 10 steps", seconds[0], "s");
        print("ten times the jobs", seconds[0] / seconds[1], "x");
    }

    private static void studies() {
        Parksim study = Parksim.load(Path.of("scenarios/semiconductor-study.yaml"));
        // Until the compiler is done, it takes a core of its own.
        study.study(80);
        double one = median(1, () -> study.withThreads(1).study(40));
        print(
                "study of 40 replications, one thread over two",
                one / median(3, () -> study.withThreads(2).study(40)),
                "x");
        Parksim line = Parksim.load(Path.of(Sketch.of(
                        "horizon: 500h",
                        "buffers: {done: {}}\nworkshops: {mill: {makes: {done: 1}, cycle: 10min, failures: {mtbf: 9h, mttr: 1h}}}")
                .file()));
        line.study(2000);
        print("ten times the replications", median(3, () -> line.study(2000)) / median(5, () -> line.study(200)), "x");
    }

    private static void launch(String javaOptions, String... args) {
        Stopwatch.launch(
                javaOptions,
                Stream.of(List.of("./parksim"), List.of(args), List.of("--out", "target/bench"))
                        .flatMap(List::stream)
                        .toArray());
    }
}
