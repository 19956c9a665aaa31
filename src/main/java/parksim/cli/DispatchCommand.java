package parksim.cli;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.app.DispatchLimits;
import parksim.app.Run;
import parksim.dispatch.Answer;
import parksim.input.text.Durations;
import parksim.input.text.Limits;
import parksim.input.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The dispatch command. */
@Command(
        name = "dispatch",
        description = "Optimises the whole horizon at once, knowing everything: a floor for a run with the same draws.",
        footer = {"", "Example:", "  parksim dispatch scenarios/semiconductor-120h.yaml --export-lp"})
final class DispatchCommand extends ReplayCommand {
    @Option(
            names = "--gap",
            paramLabel = "SHARE",
            description =
                    "Stops this near the bound, as in 0.5%% or 0.005 (default: exact, and about 1%% past 744 steps).")
    @Nullable
    String gap;

    @Option(
            names = "--time-limit",
            paramLabel = "T",
            description =
                    "Ends each search for on/off decisions after this long, such as 30s; results may then vary (default: 10min).")
    @Nullable
    String timeLimit;

    @Override
    Run use(Consumer<Answer> onAnswer) {
        return new Run(
                Run.Mode.DISPATCH,
                0,
                null,
                onAnswer,
                new DispatchLimits(gap == null ? null : share(gap), timeLimit == null ? null : time(timeLimit)));
    }

    private double share(String text) {
        double share = text.matches("\\d*\\.?\\d+([eE]-\\d+)?%?")
                ? Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1)
                : 1;
        require(share < 1, "--gap: write a share under 1, like 0.005 or 0.5%");
        return share;
    }

    private Duration time(String text) {
        long ticks = Durations.parse(text).orElse(0);
        require(
                ticks > 0 && ticks <= Limits.HORIZON,
                "--time-limit: " + Spelling.quote(text) + " will not do; " + Durations.FORMS);
        return Duration.ofMillis(ticks);
    }
}
