package parksim.app.embedded;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import parksim.input.text.BadInputException;
import parksim.input.text.Limits;
import parksim.input.text.Spelling;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.scenario.Scenario;
import parksim.study.Sweep;

/** What a sweep is to try, in ticks. An empty list stands for the command's default. */
public record SweepChoice(
        List<String> targets, boolean pairs, List<Long> starts, List<Long> durations, List<Double> depths) {
    public Sweep.Settings settings(Scenario scenario) {
        List<String> known = Named.names(scenario.park().equipment());
        require(!known.isEmpty(), "the model has nothing that can fail");
        targets.forEach(target -> require(
                known.contains(target),
                "the targets have an unknown element " + Spelling.quote(target) + "; " + Spelling.hint(target, known)));
        require(
                starts.stream()
                        .allMatch(
                                start -> start >= 0 && start < scenario.timing().horizon()),
                "each start must lie inside the horizon");
        require(
                durations.stream().allMatch(length -> length > 0 && length <= Limits.HORIZON),
                "each duration must be above 0, up to " + Limits.HORIZON / Ticks.DAY + " days");
        require(
                depths.stream().allMatch(depth -> depth > 0 && depth <= 1),
                "each depth must be a share above 0, up to 1");
        return new Sweep.Settings(
                or(targets, known),
                pairs,
                starts.stream().distinct().sorted().toList(),
                or(durations, List.of(4 * Ticks.HOUR)),
                or(depths, List.of(1.0)));
    }

    private static <T> List<T> or(List<T> chosen, List<T> usual) {
        return chosen.isEmpty() ? usual : chosen.stream().distinct().toList();
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new BadInputException("sweep: " + complaint);
        }
    }

    /** As the command line would have been given it. */
    Map<String, List<String>> options() {
        Map<String, List<String>> options = new TreeMap<>(Map.of(
                "--sweep", List.of("true"),
                "--pairs", pairs ? List.of("true") : List.of(),
                "--targets", targets,
                "--starts", hours(starts),
                "--durations", hours(durations),
                "--depths",
                        depths.stream().map(depth -> Decimals.text(depth, 9)).toList()));
        options.values().removeIf(List::isEmpty);
        return options;
    }

    private static List<String> hours(List<Long> times) {
        return times.stream()
                .map(time -> Decimals.text(Ticks.hours(time), 9) + "h")
                .toList();
    }
}
