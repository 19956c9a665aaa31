package parksim.bench;

import static parksim.bench.Stopwatch.inTurns;
import static parksim.bench.Stopwatch.launch;
import static parksim.bench.Stopwatch.median;
import static parksim.bench.Stopwatch.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import parksim.Cli;

/** Times replays and studies as whole processes, against a checkout of release 0.1.0. */
final class ReleaseBenchmark {
    private static final String STUDY = "scenarios/semiconductor-study.yaml";
    private static final String REPLAY = "scenarios/semiconductor-120h.yaml";
    private static final Path OUT = Path.of("target/bench-release");
    private static final Path THIS = Path.of(".");
    private static final int FUTURES = 1000;

    private final Path release;

    ReleaseBenchmark(Path release) {
        this.release = release;
    }

    void measure() throws IOException {
        replays();
        studies();
        sweeps();
        print(
                "10,000 futures, verdicts only",
                study(THIS, THIS, "verdicts", "--replications", 10_000, "--verdicts-only"),
                "s");
        study(THIS, THIS, "full", "--replications", 200, "--skip-causes");
        print("of the first 200, verdicts equal to a full study's", equal("full", "verdicts"), "");
    }

    private void replays() {
        double[] seconds = inTurns(5, replay(release, release), replay(THIS, release), replay(THIS, THIS));
        print("the 120 h replay, in 0.1.0", seconds[0], "s");
        print("the same in this checkout", seconds[1], "s");
        print("the same on this checkout's park", seconds[2], "s");
    }

    private static Runnable replay(Path program, Path scenarios) {
        Path out = OUT.resolve("replay-" + program.equals(THIS) + "-" + scenarios.equals(THIS));
        return () -> launch("", program.resolve("parksim"), "run", scenarios.resolve(REPLAY), "--out", out);
    }

    /** Both play the release's scenario, since the bundled park has changed. */
    private void studies() throws IOException {
        double then = study(release, release, "study-then", "--replications", FUTURES);
        double now = study(THIS, release, "study-now", "--replications", FUTURES);
        print("a study of 1,000 futures, in 0.1.0", then, "s");
        print("the same in this checkout", now, "s");
        print("faster by", then / now, "x");
        print("equal verdicts", equal("study-then", "study-now"), "");
        print("change in the mean cost", 100 * (meanCost("study-now") / meanCost("study-then") - 1), "%");
    }

    /** Each sweeps its own scenario. The searches for the longest outages count as time, but not as faults. */
    private void sweeps() throws IOException {
        double then = study(release, release, "sweep-then", "--sweep")
                / rows("sweep-then", "sweep.csv").size();
        double now = study(THIS, THIS, "sweep-now", "--sweep")
                / rows("sweep-now", "sweep.csv").size();
        print("a sweep, for each fault that it injects, in 0.1.0", then, "s");
        print("the same in this checkout", now, "s");
        print("faster by", then / now, "x");
    }

    private static double study(Path program, Path scenarios, String name, Object... options) {
        Object[] words = Stream.concat(
                        Stream.of(
                                program.resolve("parksim"),
                                "study",
                                scenarios.resolve(STUDY),
                                "--out",
                                OUT.resolve(name)),
                        Stream.of(options))
                .toArray();
        return median(1, () -> launch("", words));
    }

    private static List<CSVRecord> rows(String name, String file) throws IOException {
        try (CSVParser table = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(OUT.resolve(name).resolve(file)))) {
            return table.getRecords();
        }
    }

    private static double equal(String shorter, String longer) throws IOException {
        List<CSVRecord> one = rows(shorter, "replications.csv");
        List<CSVRecord> other = rows(longer, "replications.csv");
        return (double) IntStream.range(0, one.size())
                .filter(i -> one.get(i).get("on_time").equals(other.get(i).get("on_time")))
                .count();
    }

    private static double meanCost(String name) {
        return Cli.figure(OUT.resolve(name), "kpis.cost.total.mean");
    }
}
