package parksim.audit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import parksim.cosim.RunResult;
import parksim.cosim.books.Interval;
import parksim.dispatch.devices.Slot;
import parksim.model.Named;
import parksim.model.energy.Bus;
import parksim.model.factory.Job;
import parksim.model.factory.Resource;
import parksim.model.factory.Workshop;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog.Operation;
import parksim.production.log.ProductionLog.Span;

/** A resource does one thing at a time, works just as long as its operations need, and draws what its states imply. */
final class TimelineAudit {
    private final RunResult run;
    private final AuditLog log;
    private final Resource resource;
    private final List<Span> spans;
    private final Map<String, Integer> jobs;

    private TimelineAudit(RunResult run, AuditLog log, Resource resource, List<Span> spans, Map<String, Integer> jobs) {
        this.run = run;
        this.log = log;
        this.resource = resource;
        this.spans = spans;
        this.jobs = jobs;
    }

    static void check(RunResult run, AuditLog log) {
        Map<String, List<Span>> spans =
                run.production().spans().stream().collect(Collectors.groupingBy(Span::resource));
        Map<String, List<Operation>> operations =
                run.production().operations().stream().collect(Collectors.groupingBy(Operation::resource));
        Map<String, Integer> jobs = Named.indices(run.park().production().jobs());
        List<Resource> resources = run.park().production().resources();
        InstantAudit instants = new InstantAudit(run, log);
        List<String> watched = instants.applies() ? run.park().production().busesDrawn() : List.of();
        for (int r = 0; r < resources.size(); r++) {
            String name = resources.get(r).name();
            TimelineAudit audit =
                    new TimelineAudit(run, log, resources.get(r), spans.getOrDefault(name, List.of()), jobs);
            audit.checkStates();
            audit.checkOperations(operations.getOrDefault(name, List.of()));
            audit.checkDraws(r);
            watched.forEach(
                    bus -> audit.spans.forEach(span -> instants.add(bus, span.from(), span.to(), audit.kw(span, bus))));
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
                    (share == 0) == (span.activity() == Activity.DOWN),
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

    private void checkOperations(List<Operation> operations) {
        long free = 0;
        int next = 0;
        for (Operation op : operations) {
            log.require(op.start() >= free, resource.name(), op.start(), "it does two things at once");
            log.require(op.start() >= op.planned(), resource.name(), op.start(), "it begins before its planned start");
            double worked = 0;
            double slack = 1;
            for (; next < spans.size() && spans.get(next).from() < op.end(); next++) {
                Span span = spans.get(next);
                if (span.activity() == Activity.WORKING) {
                    log.require(
                            span.from() >= op.start() || span.from() < free,
                            resource.name(),
                            span.from(),
                            "it works on nothing");
                    worked += Math.max(0, Math.min(span.to(), op.end()) - Math.max(span.from(), op.start()))
                            * span.share();
                    slack++;
                }
                if (span.to() > op.end()) {
                    break;
                }
            }
            log.require(
                    worked <= op.work() + slack && (!op.finished() || worked >= op.work() - slack),
                    resource.name(),
                    op.start(),
                    "its working time does not match its operation");
            free = op.end();
        }
    }

    private void checkDraws(int index) {
        List<Bus> buses = run.park().energy().buses();
        int first = 0;
        for (Interval interval : run.intervals()) {
            Slot slot = interval.slot();
            while (first < spans.size() && spans.get(first).to() <= slot.from()) {
                first++;
            }
            for (int bus = 0; bus < buses.size(); bus++) {
                double kwh = 0;
                for (int i = first; i < spans.size() && spans.get(i).from() < slot.to(); i++) {
                    kwh += kw(spans.get(i), buses.get(bus).name())
                            * slot.hoursWithin(spans.get(i).from(), spans.get(i).to());
                }
                log.equal(
                        interval.draws().kw(index, bus), kwh / slot.hours(), resource.name(), slot.from(), "its draw");
            }
        }
    }

    private double kw(Span span, String bus) {
        double standby = resource.traits().standbyKw().getOrDefault(bus, 0.0);
        return switch (span.activity()) {
            case DOWN, UNPOWERED -> 0;
            case WORKING ->
                standby + span.level() * span.share() * (workingKw(span).getOrDefault(bus, standby) - standby);
            default -> standby;
        };
    }

    private Map<String, Double> workingKw(Span span) {
        if (resource instanceof Workshop workshop) {
            return workshop.kw();
        }
        Job job = run.park().production().jobs().get(requireNonNull(jobs.get(span.subject())));
        return job.steps()
                .get(span.step())
                .on(resource.name())
                .map(Job.Mode::kw)
                .orElse(Map.of());
    }
}
