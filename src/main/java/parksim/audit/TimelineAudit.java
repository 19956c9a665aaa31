package parksim.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parksim.cosim.RunResult;
import parksim.cosim.books.Interval;
import parksim.dispatch.devices.Slot;
import parksim.model.Ticks;
import parksim.model.factory.Availability;
import parksim.model.factory.Batch;
import parksim.model.factory.Job;
import parksim.model.factory.Machine;
import parksim.model.factory.Resource;
import parksim.model.factory.Setups;
import parksim.model.factory.Workshop;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog.Operation;
import parksim.production.log.ProductionLog.Span;
import parksim.production.log.ProductionLog.Stop;

/** A resource does one thing at a time, works just as long as its operations need, and draws what its states imply. */
final class TimelineAudit {
    private final RunResult run;
    private final AuditLog log;
    private final Resource resource;
    private final List<Span> spans;
    private final Map<String, Job> jobs;
    /** The operations that go together, in order. */
    private final List<List<Operation>> batches = new ArrayList<>();
    /** By span, the draw that takes the place of standby. */
    private final List<Map<String, Double>> draws = new ArrayList<>();

    private String family;

    private TimelineAudit(RunResult run, AuditLog log, Resource resource, List<Span> spans, Map<String, Job> jobs) {
        this.run = run;
        this.log = log;
        this.resource = resource;
        this.spans = spans;
        this.jobs = jobs;
        family = resource instanceof Machine machine ? machine.setups().initial() : "";
    }

    static void check(RunResult run, AuditLog log) {
        Map<String, List<Span>> spans =
                run.production().spans().stream().collect(Collectors.groupingBy(Span::resource));
        Map<String, List<Operation>> operations =
                run.production().operations().stream().collect(Collectors.groupingBy(Operation::resource));
        Map<String, List<Stop>> stops =
                run.production().stops().stream().collect(Collectors.groupingBy(Stop::resource));
        Map<String, Job> jobs =
                run.park().production().jobs().stream().collect(Collectors.toMap(Job::name, job -> job));
        List<Resource> resources = run.park().production().resources();
        Set<Long> scrapTimes = run.production().stops().stream()
                .filter(stop -> stop.work() == Availability.Work.SCRAP)
                .map(Stop::time)
                .collect(Collectors.toSet());
        InstantAudit instants = new InstantAudit(run, log);
        for (int r = 0; r < resources.size(); r++) {
            String name = resources.get(r).name();
            TimelineAudit audit =
                    new TimelineAudit(run, log, resources.get(r), spans.getOrDefault(name, List.of()), jobs);
            audit.checkStates();
            audit.checkOperations(operations.getOrDefault(name, List.of()), stops.getOrDefault(name, List.of()));
            ReadinessAudit.check(
                    audit.resource,
                    audit.spans,
                    operations.getOrDefault(name, List.of()),
                    stops.getOrDefault(name, List.of()),
                    scrapTimes,
                    log);
            audit.findDraws();
            for (int bus = 0; bus < run.park().energy().buses().size(); bus++) {
                audit.checkDraws(r, bus, instants);
            }
        }
        instants.check();
    }

    private void checkStates() {
        long time = 0;
        for (Span span : spans) {
            log.require(
                    span.from() == time && span.to() > time,
                    resource.name(),
                    time,
                    "its states leave a gap or overlap");
            double share = log.share(resource, span.from(), span.to());
            log.equal(span.share(), share, resource.name(), time, "its share of speed");
            log.require(
                    (share == 0) == (span.activity() == Activity.DOWN) || span.activity() == Activity.CLOSED,
                    resource.name(),
                    time,
                    "its state contradicts its faults");
            time = span.to();
        }
        log.require(
                time == run.scenario().timing().horizon(),
                resource.name(),
                time,
                "its states do not end with the horizon");
    }

    private void checkOperations(List<Operation> operations, List<Stop> stops) {
        for (int i = 0; i < operations.size(); i++) {
            if (i == 0 || operations.get(i).batch() != operations.get(i - 1).batch()) {
                batches.add(new ArrayList<>(1));
            }
            batches.get(batches.size() - 1).add(operations.get(i));
        }
        long free = 0;
        int next = 0;
        for (List<Operation> batch : batches) {
            Operation op = Collections.max(batch, Comparator.comparingLong(Operation::end));
            log.require(op.start() >= free, resource.name(), op.start(), "it does two things at once");
            log.require(op.start() >= op.planned(), resource.name(), op.start(), "it begins before its planned start");
            long redone = -1;
            for (Stop stop : stops) {
                boolean within = stop.time() >= op.start() && stop.time() < op.end();
                redone = stop.work() == Availability.Work.REDO && within ? stop.time() : redone;
            }
            next = checkTimes(op, needed(batch, op, redone >= 0), Math.max(op.start(), redone), free, next);
            checkBeginning(batch, op);
            free = op.end();
        }
    }

    /** Work under way is redone in full, and a lot that spoils before the work begins does not hold its batch up. */
    private long needed(List<Operation> batch, Operation op, boolean redone) {
        if (redone && isUnderWay(op)) {
            return batch.stream()
                    .mapToLong(
                            each -> step(each).on(resource.name()).orElseThrow().time())
                    .max()
                    .orElseThrow();
        }
        if (batch.size() == 1) {
            return op.work();
        }
        double all = batch.stream().mapToLong(Operation::nominal).max().orElseThrow();
        long left = batch.stream()
                .filter(each -> each.workStart() != Ticks.NEVER)
                .mapToLong(Operation::nominal)
                .max()
                .orElse(0);
        return all == 0 ? op.work() : Math.round(op.work() * (left / all));
    }

    /** Work before {@code redone} was lost. Returns the span at which the next operation may begin. */
    private int checkTimes(Operation op, long needed, long redone, long free, int first) {
        double worked = 0;
        double setUp = 0;
        double slack = 1;
        int next = first;
        for (; next < spans.size() && spans.get(next).from() < op.end(); next++) {
            Span span = spans.get(next);
            boolean working = span.activity() == Activity.WORKING;
            if (working || span.activity() == Activity.SETUP) {
                log.require(
                        span.from() >= op.start() || span.from() < free,
                        resource.name(),
                        span.from(),
                        "it works on nothing");
                double time = Math.max(
                                0, Math.min(span.to(), op.end()) - Math.max(span.from(), working ? redone : op.start()))
                        * span.share();
                worked += working ? time : 0;
                setUp += working ? 0 : time;
                slack++;
            }
            if (span.to() > op.end()) {
                break;
            }
        }
        log.require(
                worked <= needed + slack && (!op.finished() || worked >= needed - slack),
                resource.name(),
                op.start(),
                "its working time does not match its operation");
        log.require(
                setUp <= op.setup() + slack && (op.workStart() == Ticks.NEVER || setUp >= op.setup() - slack),
                resource.name(),
                op.start(),
                "its setup time does not match its operation");
        family = op.job().isEmpty() ? family : nextFamily(op, setUp >= op.setup() - slack);
        return next;
    }

    private String nextFamily(Operation op, boolean setUp) {
        Setups setups = ((Machine) resource).setups();
        String own = step(op).family();
        boolean changes = !own.isEmpty() && !family.isEmpty() && !own.equals(family) && !isUnderWay(op);
        long needed = changes ? setups.between().getOrDefault(family, Map.of()).getOrDefault(own, setups.time()) : 0;
        log.require(op.setup() == needed, resource.name(), op.start(), "its setup is not the model's");
        return own.isEmpty() || !setUp ? family : own;
    }

    private void checkBeginning(List<Operation> batch, Operation op) {
        Availability availability = resource.traits().availability();
        if (!availability.calendar().isAlways() && !isUnderWay(op)) {
            long length = availability.breaks() == Availability.Breaks.FIT
                    ? op.setup()
                            + batch.stream().mapToLong(Operation::nominal).max().orElseThrow()
                    : 0;
            log.require(
                    availability.calendar().openTime(op.start(), op.start() + Math.max(1, length))
                            >= Math.max(1, length),
                    resource.name(),
                    op.start(),
                    "it begins what its calendar does not allow");
        }
        Batch limits = resource instanceof Machine machine ? machine.batch() : null;
        if (limits != null || batch.size() > 1) {
            log.within(
                    batch.stream()
                            .mapToDouble(
                                    each -> requireNonNull(jobs.get(each.job())).quantityEntering(each.step()))
                            .sum(),
                    0,
                    limits == null ? 0 : limits.capacity(),
                    resource.name(),
                    op.start(),
                    "the batch");
            log.require(
                    batch.stream()
                            .allMatch(each -> each.start() == op.start()
                                    && (each.end() == op.end() || each.scrapped())
                                    && step(each).family().equals(step(op).family())),
                    resource.name(),
                    op.start(),
                    "the lots of a batch differ");
        }
    }

    private boolean isUnderWay(Operation op) {
        return op.step() == 0
                && !op.job().isEmpty()
                && requireNonNull(jobs.get(op.job())).underWay() != null;
    }

    private Job.Step step(Operation op) {
        return requireNonNull(jobs.get(op.job())).steps().get(op.step());
    }

    private void findDraws() {
        Availability.SwitchOff off = resource.traits().availability().switchOff();
        int batch = 0;
        for (Span span : spans) {
            while (batch + 1 < batches.size() && batches.get(batch + 1).get(0).start() <= span.from()) {
                batch++;
            }
            draws.add(
                    switch (span.activity()) {
                        case WORKING ->
                            resource instanceof Workshop workshop
                                    ? workshop.kw()
                                    : batches.isEmpty() ? Map.of() : highestKw(batches.get(batch));
                        case SETUP -> ((Machine) resource).setups().kw();
                        case WARMING -> off == null ? Map.of() : off.warmUpKw();
                        case OFF -> off == null ? Map.of() : off.kw();
                        default -> Map.of();
                    });
        }
    }

    private Map<String, Double> highestKw(List<Operation> batch) {
        Function<Operation, Map<String, Double>> own =
                op -> step(op).on(resource.name()).map(Job.Mode::kw).orElse(Map.of());
        return batch.size() == 1
                ? own.apply(batch.get(0))
                : batch.stream()
                        .filter(op -> op.workStart() != Ticks.NEVER)
                        .flatMap(op -> own.apply(op).entrySet().stream())
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Math::max));
    }

    private void checkDraws(int index, int bus, InstantAudit instants) {
        String name = run.park().energy().buses().get(bus).name();
        double[] kw = new double[spans.size()];
        Arrays.setAll(
                kw,
                i -> kw(
                        spans.get(i),
                        draws.get(i).get(name),
                        resource.traits().standbyKw().getOrDefault(name, 0.0)));
        instants.add(name, spans, kw);
        int first = 0;
        for (Interval interval : run.intervals()) {
            Slot slot = interval.slot();
            while (first < spans.size() && spans.get(first).to() <= slot.from()) {
                first++;
            }
            double kwh = 0;
            for (int i = first; i < spans.size() && spans.get(i).from() < slot.to(); i++) {
                kwh += kw[i]
                        * slot.hoursWithin(spans.get(i).from(), spans.get(i).to());
            }
            log.equal(interval.draws().kw(index, bus), kwh / slot.hours(), resource.name(), slot.from(), "its draw");
        }
    }

    private static double kw(Span span, @Nullable Double stated, double standby) {
        return switch (span.activity()) {
            case DOWN, UNPOWERED, CLOSED -> 0;
            case OFF -> stated == null ? 0 : stated;
            case WORKING, SETUP ->
                stated == null ? standby : standby + span.level() * span.share() * (stated - standby);
            default -> stated == null ? standby : stated;
        };
    }
}
