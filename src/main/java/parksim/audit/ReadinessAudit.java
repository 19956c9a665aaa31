package parksim.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import parksim.model.Ticks;
import parksim.model.factory.Availability;
import parksim.model.factory.Resource;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog.Operation;
import parksim.production.log.ProductionLog.Span;
import parksim.production.log.ProductionLog.Stop;

/** A resource keeps its calendar, warms up after being off, and restarts after each stop that passes its limit. */
final class ReadinessAudit {
    private final Resource resource;
    private final Availability model;
    private final AuditLog log;
    private final Set<Long> scrapTimes;
    private final List<Stop> expected = new ArrayList<>();
    private long downFor;
    private long unpoweredFor;
    private long restartLeft;
    private long warmUpLeft;

    private ReadinessAudit(Resource resource, Set<Long> scrapTimes, AuditLog log) {
        this.scrapTimes = scrapTimes;
        this.resource = resource;
        this.log = log;
        model = resource.traits().availability();
        warmUpLeft = model.switchOff() != null && model.switchOff().initiallyOff()
                ? model.switchOff().warmUp()
                : 0;
    }

    /** {@code scrapTimes} are those at which a stop anywhere on the floor scrapped work. */
    static void check(
            Resource resource,
            List<Span> spans,
            List<Operation> operations,
            List<Stop> stops,
            Set<Long> scrapTimes,
            AuditLog log) {
        ReadinessAudit audit = new ReadinessAudit(resource, scrapTimes, log);
        for (Span span : audit.model.equals(Availability.ALWAYS) ? List.<Span>of() : spans) {
            audit.checkCalendar(span, operations);
            audit.findStop(span, operations, stops);
            audit.checkReady(span);
        }
        log.require(stops.equals(audit.expected), resource.name(), 0, "its stops do not act as they should");
        for (Operation op : operations) {
            log.require(
                    !op.scrapped()
                            || op.workStart() == Ticks.NEVER
                            || stops.stream()
                                    .anyMatch(
                                            stop -> stop.time() == op.end() && stop.work() == Availability.Work.SCRAP),
                    resource.name(),
                    op.start(),
                    "its work is scrapped without a stop");
        }
    }

    private void checkCalendar(Span span, List<Operation> operations) {
        long open = model.calendar().openTime(span.from(), span.to());
        long runOn = 0;
        for (int i = 0; model.breaks() == Availability.Breaks.RUN_ON && i < operations.size(); i++) {
            long from = Math.max(span.from(), operations.get(i).start());
            long to = Math.min(span.to(), operations.get(i).end());
            runOn += to > from ? to - from - model.calendar().openTime(from, to) : 0;
        }
        boolean kept =
                span.activity() == Activity.CLOSED ? open == 0 && runOn == 0 : open + runOn >= span.to() - span.from();
        log.require(kept, resource.name(), span.from(), "its state contradicts its calendar");
    }

    private void findStop(Span span, List<Operation> operations, List<Stop> stops) {
        boolean cut = span.activity() == Activity.UNPOWERED;
        Availability.AfterStop after =
                cut ? model.afterPowerCut() : span.activity() == Activity.DOWN ? model.afterBreakdown() : null;
        if (!cut && endsAtOnce(span, true, unpoweredFor, operations, stops)) {
            unpoweredFor++;
        }
        if (span.activity() == Activity.CLOSED
                && span.share() == 0
                && endsAtOnce(span, false, downFor, operations, stops)) {
            downFor++;
        }
        long before = cut ? unpoweredFor : downFor;
        long length = span.to() - span.from();
        if (after != null && before <= after.longerThan() && before + length > after.longerThan()) {
            long time = span.from() + after.longerThan() - before;
            expected.add(stop(time, cut, after, operations));
            restartLeft = Math.max(restartLeft, after.restart());
        }
        downFor = span.activity() == Activity.DOWN ? downFor + length : span.share() == 0 ? downFor : 0;
        unpoweredFor = cut ? unpoweredFor + length : span.activity() == Activity.CLOSED ? unpoweredFor : 0;
    }

    private Stop stop(long time, boolean powerCut, Availability.AfterStop after, List<Operation> operations) {
        boolean inHand = operations.stream()
                .anyMatch(op -> op.workStart() <= time && (op.end() > time || (op.scrapped() && op.end() == time)));
        return new Stop(resource.name(), time, powerCut, inHand ? after.work() : Availability.Work.RESUME);
    }

    /** Stops that reach their limits together all act. Scrap can end them at that instant, by freeing power or letting a machine close. */
    private boolean endsAtOnce(Span next, boolean powerCut, long lasted, List<Operation> operations, List<Stop> stops) {
        Availability.AfterStop after = powerCut ? model.afterPowerCut() : model.afterBreakdown();
        if (after == null || lasted != after.longerThan() || !scrapTimes.contains(next.from())) {
            return false;
        }
        Stop stop = stop(next.from(), powerCut, after, operations);
        if (!stops.contains(stop)) {
            return false;
        }
        expected.add(stop);
        restartLeft = Math.max(restartLeft, after.restart());
        return true;
    }

    private void checkReady(Span span) {
        long length = span.to() - span.from();
        long warmUp = model.switchOff() == null ? 0 : model.switchOff().warmUp();
        switch (span.activity()) {
            case CLOSED -> warmUpLeft = warmUp;
            case DOWN, UNPOWERED -> {}
            case RESTARTING -> {
                restartLeft -= length;
                log.require(restartLeft >= 0, resource.name(), span.from(), "it restarts for too long");
            }
            case OFF, WARMING -> {
                warmUpLeft = span.activity() == Activity.OFF ? warmUp : Math.max(0, warmUpLeft - length);
                log.require(
                        restartLeft == 0 && model.switchOff() != null,
                        resource.name(),
                        span.from(),
                        "it is off or warming out of turn");
            }
            default ->
                log.require(
                        restartLeft == 0 && warmUpLeft == 0,
                        resource.name(),
                        span.from(),
                        "it goes on before its restart or warm-up is over");
        }
    }
}
