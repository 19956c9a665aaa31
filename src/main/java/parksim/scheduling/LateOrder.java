package parksim.scheduling;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.RunResult;
import parksim.dispatch.devices.MarketSetpoint;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.model.factory.Production;
import parksim.model.factory.Workload;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;
import parksim.production.log.Timelines;

/** An order that a plan leaves late, with what stands in its way. */
public record LateOrder(String job, long lateBy, String reason) {
    /** The latest first. */
    public static List<LateOrder> of(RunResult run) {
        Production production = run.park().production();
        long horizon = run.scenario().timing().horizon();
        Workload load = Workload.of(production, horizon);
        Map<String, List<ProductionLog.Operation>> byJob =
                run.production().operations().stream().collect(Collectors.groupingBy(ProductionLog.Operation::job));
        Timelines timelines = new Timelines(run.production());
        long[] lateness = run.lateness().toArray();
        return IntStream.range(0, lateness.length)
                .filter(i -> lateness[i] > 0)
                .mapToObj(i -> {
                    Job job = production.jobs().get(i);
                    return new LateOrder(
                            job.name(),
                            lateness[i],
                            load.hopeless().stream()
                                    .filter(each -> each.job().name().equals(job.name()))
                                    .findFirst()
                                    .map(each -> "it would be " + hours(each.earliestEnd() - job.due())
                                            + " late even with every machine to itself")
                                    .orElseGet(() -> longestWait(
                                            run, timelines, job, byJob.getOrDefault(job.name(), List.of()), load)));
                })
                .sorted(Comparator.comparingLong(order -> -order.lateBy))
                .toList();
    }

    private static String hours(long ticks) {
        return Decimals.text(Ticks.hours(ticks), 1) + " h";
    }

    /** Each wait is put down to the work centre while all its machines were taken or closed, and otherwise to supply or price. */
    private static String longestWait(
            RunResult run, Timelines timelines, Job job, List<ProductionLog.Operation> done, Workload load) {
        Production production = run.park().production();
        Map<String, Long> waits = new TreeMap<>();
        long ready = job.release();
        for (int step = 0; step <= Math.min(done.size(), job.steps().size() - 1); step++) {
            long start = step < done.size()
                    ? done.get(step).start()
                    : run.scenario().timing().horizon();
            String machine = step < done.size()
                    ? done.get(step).resource()
                    : job.steps().get(step).modes().get(0).machine();
            String centre = production
                    .machines()
                    .get(Named.indexOf(production.machines(), machine))
                    .centre();
            long from = Math.min(ready, start);
            long free = job.steps().get(step).modes().stream()
                    .mapToLong(mode -> Stream.of(Activity.IDLE, Activity.OFF)
                            .mapToLong(rest -> timelines.timeIn(mode.machine(), rest, from, start))
                            .sum())
                    .max()
                    .orElse(0);
            boolean forParts = step == 0 && !job.after().isEmpty();
            waits.merge(
                    forParts
                            ? "for its parts, " + String.join(", ", job.after())
                            : "for " + centre + loadOf(centre, load),
                    start - from - (forParts ? 0 : free),
                    Long::sum);
            waits.merge(whyFree(run, from, start), forParts ? 0 : free, Long::sum);
            ready = step < done.size()
                    ? done.get(step).end() + job.steps().get(step).transfer()
                    : ready;
        }
        return waits.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(wait -> wait.getValue() > 0)
                .map(wait -> "it waits " + hours(wait.getValue()) + " " + wait.getKey())
                .orElse("setups, batches or faults lengthen its steps");
    }

    private static String loadOf(String centre, Workload load) {
        return load.centres().stream()
                .filter(each -> each.name().equals(centre) && each.openH() > 0)
                .findFirst()
                .map(each -> ", whose work fills " + Decimals.text(100 * each.share(), 0) + "% of its open hours")
                .orElse("");
    }

    private static String whyFree(RunResult run, long from, long to) {
        return run.course().stream()
                .filter(set -> set.slot().hoursWithin(from, to) > 0)
                .flatMap(set -> set.all(MarketSetpoint.class).stream()
                        .filter(trade -> trade.buyKw()
                                >= 0.8
                                        * set.slot()
                                                .limit(
                                                        trade.device(),
                                                        trade.device().maxBuyKw())))
                .findFirst()
                .map(trade -> "while '" + trade.device().name() + "' is near its max_buy_kw")
                .orElse("for cheaper hours, or for a gap that is long enough");
    }
}
