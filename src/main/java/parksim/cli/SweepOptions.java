package parksim.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import parksim.app.embedded.SweepChoice;
import parksim.input.text.BadInputException;
import parksim.input.text.Durations;
import parksim.input.text.Limits;
import parksim.input.text.Spelling;
import parksim.model.Named;
import parksim.model.Timing;
import parksim.model.scenario.Scenario;
import parksim.study.Sweep;
import parksim.study.outages.RideThrough;
import picocli.CommandLine.Option;

/** The options of the studies that inject faults: --sweep and --ride-through. */
final class SweepOptions {

    private static final int MOST_STARTS = 100_000;

    @Option(names = "--sweep", description = "Injects each element's fault at each of a range of start times.")
    boolean wanted;

    @Option(
            names = "--ride-through",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Gives the chance of carrying critical loads and work through an outage of these devices together, by its length.")
    List<String> rideThrough = new ArrayList<>();

    @Option(
            names = "--targets",
            split = ",",
            paramLabel = "NAME",
            description = "The elements to sweep (default: all).")
    List<String> targets = new ArrayList<>();

    @Option(names = "--pairs", description = "Also sweeps every pair of them, failing together.")
    boolean pairs;

    @Option(
            names = "--starts",
            split = ",",
            paramLabel = "T|FROM:TO:EVERY",
            description = "When faults begin (default: when each element works and is relied on).")
    List<String> starts = new ArrayList<>();

    @Option(
            names = "--durations",
            split = ",",
            paramLabel = "D",
            description = "How long they last (default: 4h; with --ride-through 1h,2h,4h...).")
    List<String> durations = new ArrayList<>();

    @Option(
            names = "--depths",
            split = ",",
            paramLabel = "SHARE",
            description = "The share of capacity lost (default: 1).")
    List<Double> depths = new ArrayList<>();

    void requireMatching() {
        require(!wanted || rideThrough.isEmpty(), "--sweep and --ride-through are two studies; choose one");
        require(
                wanted || (!pairs && targets.isEmpty() && starts.isEmpty() && depths.isEmpty()),
                "--targets, --pairs, --starts and --depths go with --sweep");
        require(
                wanted || !rideThrough.isEmpty() || durations.isEmpty(),
                "--durations go with --sweep or --ride-through");
    }

    RideThrough.Settings rideThrough(Scenario scenario, long replications) {
        List<String> known = Named.names(scenario.park().energy().devices());
        for (String target : rideThrough) {
            require(
                    known.contains(target),
                    "--ride-through: unknown energy device " + Spelling.quote(target) + "; "
                            + Spelling.hint(target, known));
        }
        long horizon = scenario.timing().horizon();
        List<Long> lengths = durations.isEmpty()
                ? RideThrough.usualDurations(horizon)
                : lengths().stream().sorted().toList();
        require(Collections.max(lengths) <= horizon, "--durations: an outage must fit into the horizon; lengthen that");
        return new RideThrough.Settings(rideThrough.stream().distinct().toList(), lengths, replications);
    }

    private List<Long> lengths() {
        return durations.stream()
                .map(text -> time("--durations", text, 1))
                .distinct()
                .toList();
    }

    Sweep.Settings settings(Scenario scenario) {
        return new SweepChoice(
                        targets, pairs, starts.isEmpty() ? List.of() : starts(scenario.timing()), lengths(), depths)
                .settings(scenario);
    }

    private List<Long> starts(Timing timing) {
        LongStream all = starts.stream().flatMapToLong(text -> {
            List<Long> parts = Stream.of(text.split(":", -1))
                    .map(part -> time("--starts", part, 0))
                    .toList();
            require(
                    parts.size() == 1 || (parts.size() == 3 && parts.get(2) > 0),
                    "--starts: write " + Spelling.quote(text) + " as one time, or like 0h:120h:6h");
            return parts.size() == 1
                    ? LongStream.of(parts.get(0))
                    : range(parts.get(0), Math.min(parts.get(1), timing.horizon()), parts.get(2));
        });
        List<Long> inside = all.filter(time -> time < timing.horizon())
                .distinct()
                .sorted()
                .boxed()
                .toList();
        require(!inside.isEmpty(), "--starts: none lies inside the horizon");
        return inside;
    }

    private static LongStream range(long from, long to, long every) {
        require((to - from) / every <= MOST_STARTS, "--starts: that is more than the limit of " + MOST_STARTS);
        return LongStream.iterate(from, time -> time <= to, time -> time + every);
    }

    private static long time(String option, String text, long least) {
        long ticks = Durations.parse(text).orElse(-1);
        require(
                ticks >= least && ticks <= Limits.HORIZON,
                option + ": " + Spelling.quote(text) + " will not do; " + Durations.FORMS);
        return ticks;
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new BadInputException(complaint);
        }
    }
}
