package parksim.output.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import parksim.cosim.RunResult;
import parksim.model.Decimals;
import parksim.model.Fault;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;

/** What happened in a run, in order. */
public final class Events {
    /** At one instant, events go by rank: completions, faults, changes of state, violations. */
    public record Event(long time, int rank, String subject, String kind, String detail) {}

    private Events() {}

    public static List<Event> of(RunResult run) {
        List<Event> events = new ArrayList<>();
        run.production()
                .jobs()
                .forEach(job -> events.add(
                        new Event(job.end(), 0, job.job(), "finished", "quantity " + Decimals.brief(job.quantity()))));
        for (ProductionLog.Departure sent : run.production().departures()) {
            events.add(
                    new Event(sent.sent(), 2, sent.transfer(), "sent", "quantity " + Decimals.brief(sent.quantity())));
            events.add(
                    new Event(sent.arrives(), sent.arrives() == sent.sent() ? 2 : 0, sent.transfer(), "arrived", ""));
        }
        run.production()
                .stops()
                .forEach(stop -> events.add(new Event(
                        stop.time(),
                        1,
                        stop.resource(),
                        stop.powerCut() ? "after_power_cut" : "after_breakdown",
                        stop.work().name().toLowerCase(Locale.ROOT))));
        for (Fault fault : run.faults()) {
            events.add(new Event(
                    fault.from(), 1, fault.target(), "fault", "capacity " + Decimals.brief(fault.capacity())));
            events.add(new Event(fault.to(), 1, fault.target(), "repair", ""));
        }
        run.production()
                .spans()
                .forEach(span -> events.add(new Event(
                        span.from(), 2, span.resource(), span.activity().label(), detail(span))));
        run.violations()
                .forEach(violation -> events.add(
                        new Event(violation.at(), 3, violation.subject(), "violation", violation.message())));
        long horizon = run.scenario().timing().horizon();
        return events.stream()
                .filter(event -> event.time <= horizon)
                .sorted(Comparator.comparingLong(Event::time).thenComparingInt(Event::rank))
                .toList();
    }

    public static String detail(ProductionLog.Span span) {
        boolean cycle = span.activity() == Activity.WORKING && span.subject().isEmpty();
        String what = cycle ? "level " + Decimals.brief(span.level()) : span.subject();
        return span.share() > 0 && span.share() < 1
                ? (what + " at " + Decimals.brief(100 * span.share()) + "% speed").strip()
                : what;
    }
}
