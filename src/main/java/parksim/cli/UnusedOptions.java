package parksim.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Every command takes these, so that scripts can pass them alike; those that compute nothing say so. */
final class UnusedOptions {
    @Option(
            names = {"--out", "--seed", "--solver", "--threads"},
            hidden = true)
    List<String> values = new ArrayList<>();

    void remark(PrintWriter err) {
        if (!values.isEmpty()) {
            err.println(
                    "warning: this command computes nothing, so --out, --seed, --solver and --threads have no effect");
        }
    }
}
