package parksim.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.RunResult;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.StorageSetpoint;
import parksim.model.Named;
import parksim.model.Pairs;
import parksim.model.energy.SharedCapacity;
import parksim.model.energy.Storage;
import parksim.model.factory.Production;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;
import parksim.production.log.Timelines;

/** When the park relies on each element, read from a run without injected faults. An outage does most harm then. */
final class Reliance {
    private static final double LEAST_KW = 1e-6;
    private static final int EXTREMES = 3;

    private final RunResult run;
    private final List<ProductionLog.Operation> tightestFirst;

    /** A part of a step in which a device carries power. */
    private record Use(long from, long to, double kw, double storedKwh) {}

    Reliance(RunResult run, long deadline) {
        this.run = run;
        Map<String, Long> slack = new HashMap<>();
        Pairs.each(
                run.park().production().jobs(),
                run.production().jobs(),
                (job, outcome) -> slack.put(job.name(), Math.min(job.due(), deadline) - outcome.end()));
        tightestFirst = run.production().operations().stream()
                .filter(each -> !each.job().isEmpty() && each.start() < horizon())
                .sorted(Comparator.<ProductionLog.Operation>comparingLong(each -> slack.getOrDefault(each.job(), 0L))
                        .thenComparingLong(each -> -each.start()))
                .toList();
    }

    /** Every time at which an outage could do most harm, the likeliest first. An element that is never used has the start. */
    List<Long> starts(String element) {
        Production production = run.park().production();
        List<Long> starts = Named.indexOf(production.transfers(), element) >= 0
                ? spread(run.production().departures().stream()
                        .filter(each -> each.transfer().equals(element))
                        .map(ProductionLog.Departure::sent))
                : Named.indexOf(production.resources(), element) >= 0
                        ? startsOfResource(element)
                        : startsOfDevice(element);
        List<Long> inside = starts.stream().filter(start -> start < horizon()).toList();
        return inside.isEmpty() ? List.of(0L) : inside;
    }

    /** The times at which a device's power falls, from the highest power down. A store is emptiest after an outage that ends then. */
    List<Long> ends(String element) {
        List<Use> uses = uses(element);
        return IntStream.range(0, uses.size())
                .filter(i -> i + 1 == uses.size()
                        || uses.get(i + 1).from > uses.get(i).to
                        || uses.get(i + 1).kw < uses.get(i).kw - LEAST_KW)
                .mapToObj(uses::get)
                .sorted(Comparator.comparingDouble(use -> -use.kw))
                .map(Use::to)
                .toList();
    }

    private List<Long> startsOfResource(String name) {
        List<ProductionLog.Span> work = new Timelines(run.production())
                .of(name).stream()
                        .filter(span -> span.activity() == Activity.WORKING)
                        .toList();
        Set<Long> ends = work.stream().map(ProductionLog.Span::to).collect(Collectors.toSet());
        long step = run.scenario().timing().step();
        // What a workshop's stop does depends on its buffers' levels, which change while it works.
        Stream<Long> within = work.stream()
                .flatMap(span -> span.subject().isEmpty()
                        ? Stream.iterate(span.from(), time -> time < span.to(), time -> (time / step + 1) * step)
                        : Stream.of(span.from()));
        return inTurn(List.of(
                tightestFirst.stream()
                        .filter(each -> each.resource().equals(name))
                        .map(ProductionLog.Operation::start)
                        .toList(),
                spread(work.stream().map(ProductionLog.Span::from).filter(from -> !ends.contains(from))),
                spread(within)));
    }

    private List<Long> startsOfDevice(String name) {
        List<Use> uses = uses(name);
        NavigableMap<Long, Use> byEnd = new TreeMap<>();
        uses.forEach(use -> byEnd.put(use.to, use));
        List<Long> duringWork = tightestFirst.stream()
                .flatMap(work -> Stream.ofNullable(byEnd.higherEntry(work.start()))
                        .map(use -> Math.max(work.start(), use.getValue().from))
                        .filter(time -> time < work.end()))
                .toList();
        return inTurn(List.of(
                duringWork,
                extremes(uses, use -> -use.kw),
                extremes(uses, Use::storedKwh),
                spread(uses.stream().map(Use::from).filter(from -> !byEnd.containsKey(from))),
                spread(uses.stream().map(Use::from))));
    }

    private static List<Long> extremes(List<Use> uses, ToDoubleFunction<Use> least) {
        return uses.stream()
                .sorted(Comparator.comparingDouble(least))
                .limit(EXTREMES)
                .map(Use::from)
                .toList();
    }

    private List<Use> uses(String name) {
        List<String> members = run.park().energy().sharedCapacities().stream()
                .filter(shared -> shared.name().equals(name))
                .map(SharedCapacity::converters)
                .findFirst()
                .orElse(List.of(name));
        List<Use> uses = new ArrayList<>();
        double storedKwh = run.park().energy().storages().stream()
                .mapToDouble(Storage::initialKwh)
                .sum();
        for (Setpoints slot : run.course()) {
            double kw = slot.devices().stream()
                    .filter(each -> members.contains(each.device().name()))
                    .flatMap(each -> each.flows().stream())
                    .mapToDouble(flow -> Math.abs(flow.kw()))
                    .max()
                    .orElse(0);
            if (kw > LEAST_KW) {
                uses.add(new Use(slot.slot().from(), slot.slot().to(), kw, storedKwh));
            }
            storedKwh = slot.all(StorageSetpoint.class).stream()
                    .mapToDouble(StorageSetpoint::levelKwh)
                    .sum();
        }
        return uses;
    }

    /** The first, the last, and then ever finer between them, so that any beginning of the list covers the whole. */
    private static List<Long> spread(Stream<Long> times) {
        List<Long> sorted = times.distinct().sorted().toList();
        return IntStream.range(0, sorted.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        i -> -(i == sorted.size() - 1 ? Integer.SIZE : Integer.numberOfTrailingZeros(i))))
                .map(sorted::get)
                .toList();
    }

    /** The first of each list, then the second of each, and so on, without repeats. */
    static List<Long> inTurn(List<List<Long>> lists) {
        return IntStream.range(0, lists.stream().mapToInt(List::size).max().orElse(0))
                .boxed()
                .flatMap(i -> lists.stream().filter(list -> i < list.size()).map(list -> list.get(i)))
                .distinct()
                .toList();
    }

    private long horizon() {
        return run.scenario().timing().horizon();
    }
}
