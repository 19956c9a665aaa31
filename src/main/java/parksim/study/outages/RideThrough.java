package parksim.study.outages;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.chance.Chance;
import parksim.cosim.RunResult;
import parksim.cosim.verdict.Violation;
import parksim.model.LocalClock;
import parksim.model.Ticks;
import parksim.search.SearchContext;
import parksim.study.Case;
import parksim.study.Estimate;
import parksim.study.Experiment;
import parksim.study.Rows;

/**
 * Plays outages of several lengths, each at any time at which it fits into the horizon, in random futures. A unit is one
 * length in one future, with the lengths taking turns.
 */
public record RideThrough(Case subject, Settings settings, SearchContext context) implements Experiment {
    public static final List<String> COLUMNS = List.of("loads_carried", "all_carried");
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** The targets fail together. No duration is longer than the horizon. */
    public record Settings(List<String> targets, List<Long> durations, long replications) implements Serializable {}

    /** The chances that an outage of one length is ridden through by the critical loads, and by them and all work. */
    public record Point(long duration, long latestStart, Estimate loads, Estimate all) {}

    private record Design(Case subject, Settings settings) implements Recipe {
        @Override
        public Experiment on(SearchContext context) {
            return new RideThrough(subject, settings, context);
        }
    }

    /** 1, 2, 4... hours, up to half the horizon and to a week. */
    public static List<Long> usualDurations(long horizon) {
        long first = Math.min(Ticks.HOUR, horizon);
        return Stream.iterate(
                        first,
                        length -> length == first || length <= Math.min(horizon / 2, 7 * Ticks.DAY),
                        length -> 2 * length)
                .toList();
    }

    @Override
    public Recipe recipe() {
        return new Design(subject, settings);
    }

    @Override
    public long units() {
        return settings.replications * settings.durations.size();
    }

    public long replication(long unit) {
        return 1 + unit / settings.durations.size();
    }

    public long duration(long unit) {
        return settings.durations.get((int) (unit % settings.durations.size()));
    }

    /** A whole minute. Steps of the golden ratio cover the horizon evenly, however many futures there are. */
    public long start(long unit) {
        double share =
                (new Chance(context.seed(), 0).draws("", "outage start").uniform(0) + GOLDEN * replication(unit)) % 1;
        long minutes = latestStart(duration(unit)) / Ticks.MINUTE + 1;
        return Ticks.MINUTE * (long) (share * minutes);
    }

    private long latestStart(long duration) {
        return (subject.scenario().timing().horizon() - duration) / Ticks.MINUTE * Ticks.MINUTE;
    }

    public String name(long unit) {
        return "replication " + replication(unit) + " with an outage "
                + new LocalClock(subject.scenario().timing()).of(start(unit), start(unit) + duration(unit));
    }

    @Override
    public Measurement measure(long unit) {
        long from = start(unit);
        long to = from + duration(unit);
        RunResult run = subject.withOutage(settings.targets, from, to, 1).run(replication(unit), context);
        List<Violation.Kind> during = run.violations().stream()
                .filter(violation -> violation.at() < to && violation.until() > from)
                .map(Violation::kind)
                .toList();
        boolean loads = !during.contains(Violation.Kind.UNSERVED);
        // A cut that scraps at once leaves no work to be unpowered.
        boolean work = !during.contains(Violation.Kind.UNPOWERED)
                && run.production().stops().stream()
                        .noneMatch(stop -> stop.powerCut() && stop.time() >= from && stop.time() < to);
        return new Measurement(new double[] {loads ? 1 : 0, loads && work ? 1 : 0}, run.warnings());
    }

    public List<Point> curve(Rows rows) {
        int lengths = settings.durations.size();
        double[][][] carried = new double[lengths][COLUMNS.size()][Math.toIntExact(rows.size() / lengths)];
        rows.forEach(row -> {
            for (int column = 0; column < COLUMNS.size(); column++) {
                carried[(int) (row.unit() % lengths)][column][(int) (row.unit() / lengths)] = row.value(column);
            }
        });
        return IntStream.range(0, lengths)
                .mapToObj(i -> new Point(
                        duration(i),
                        latestStart(duration(i)),
                        Estimate.chance(carried[i][0]),
                        Estimate.chance(carried[i][1])))
                .toList();
    }
}
