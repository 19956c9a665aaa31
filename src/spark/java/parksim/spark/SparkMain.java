package parksim.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import parksim.cli.Main;

/** The command line for spark-submit. Studies and comparisons use the cluster; other commands run on the driver. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] args) {
        System.exit(Main.execute(
                context -> new SparkExecutor(context.engine(), context.seed()),
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                args));
    }
}
