package parksim.bench;

import static parksim.bench.Stopwatch.inTurns;
import static parksim.bench.Stopwatch.print;

import java.nio.file.Path;
import java.util.function.IntFunction;
import parksim.Sketch;
import parksim.api.Parksim;
import parksim.model.Decimals;

/** What ten times the size costs in time, from reading the files to the summary, in a warm JVM. */
final class ScalingBenchmark {
    private ScalingBenchmark() {}

    static void measure() {
        tenTimes("lots in one queue", 9, times -> Parks.queue(10, 1000 * times, 40 * times));
        tenTimes("machines, with their work", 9, times -> Parks.queue(100 * times, 2000 * times, 8));
        tenTimes("orders with their own steps", 9, times -> Parks.shop(100, 200 * times));
        tenTimes("months of a bill with a battery", 3, Parks::billedMonths);
    }

    private static void tenTimes(String what, int runs, IntFunction<Sketch> park) {
        Path small = Path.of(park.apply(1).file());
        Path large = Path.of(park.apply(10).file());
        Runnable[] both = {
            () -> Parksim.load(small).run(), () -> Parksim.load(large).run()
        };
        inTurns(runs / 3, both);
        double[] seconds = inTurns(runs, both);
        print("ten times the " + what + ", from " + Decimals.text(seconds[0], 3) + " s", seconds[1] / seconds[0], "x");
    }
}
