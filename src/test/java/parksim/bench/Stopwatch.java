package parksim.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the benchmarks time and report. */
final class Stopwatch {
    private Stopwatch() {}

    /** Runs a command to its end, which must be a good one. */
    static void launch(String javaOptions, Object... words) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.of(words).map(Object::toString).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(Path.of("target/bench.log").toFile());
        command.environment().put("PARKSIM_JAVA_OPTS", javaOptions);
        try {
            assertThat(command.start().onExit().join().exitValue())
                    .as("see target/bench.log")
                    .isZero();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The median time of each. Taking turns keeps the machine's changing speed out of their ratio. */
    static double[] inTurns(int runs, Runnable... works) {
        double[][] seconds = new double[works.length][runs];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < works.length; i++) {
                seconds[i][run] = median(1, works[i]);
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[runs / 2])
                .toArray();
    }

    static double median(int runs, Runnable work) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> {
                    long began = System.nanoTime();
                    work.run();
                    return (System.nanoTime() - began) / 1e9;
                })
                .sorted()
                .toArray()[runs / 2];
    }

    static void print(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "%-66s %8.3f %s%n", what, value, unit);
    }
}
