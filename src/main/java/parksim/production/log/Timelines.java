package parksim.production.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import parksim.production.log.ProductionLog.Span;

/** Each resource's spans in order, with neighbours joined where only details differ. */
public final class Timelines {
    private final Map<String, List<Span>> spans = new LinkedHashMap<>();

    /** Work at different speeds stays apart; so do waits for different things. */
    public Timelines(ProductionLog log) {
        for (Span span : log.spans()) {
            List<Span> own = spans.computeIfAbsent(span.resource(), key -> new ArrayList<>());
            Span last = own.isEmpty() ? null : own.get(own.size() - 1);
            if (last != null && continues(last, span)) {
                own.set(
                        own.size() - 1,
                        new Span(
                                last.resource(),
                                last.from(),
                                span.to(),
                                last.activity(),
                                span.wish().isActive() ? span.wish() : last.wish(),
                                last.subject(),
                                last.step(),
                                last.level(),
                                last.share()));
            } else {
                own.add(span);
            }
        }
    }

    private static boolean continues(Span last, Span next) {
        boolean sameSubject = last.subject().equals(next.subject()) && last.step() == next.step();
        return last.activity() == next.activity()
                && switch (last.activity()) {
                    case DOWN, UNPOWERED, IDLE, CLOSED, RESTARTING, WARMING, OFF -> true;
                    case BLOCKED, STARVED -> sameSubject;
                    case WORKING, SETUP -> sameSubject && last.share() == next.share() && last.level() == next.level();
                };
    }

    public List<Span> of(String resource) {
        return spans.getOrDefault(resource, List.of());
    }

    /** The time in each activity, by its position. */
    public long[] totals(String resource) {
        long[] totals = new long[Activity.values().length];
        of(resource).forEach(span -> totals[span.activity().position()] += span.to() - span.from());
        return totals;
    }

    /** The time in one activity between two moments. */
    public long timeIn(String resource, Activity activity, long from, long to) {
        List<Span> own = of(resource);
        long sum = 0;
        for (int i = lastBefore(resource, to); i >= 0 && own.get(i).to() > from; i--) {
            sum += own.get(i).activity() == activity
                    ? Math.min(to, own.get(i).to()) - Math.max(from, own.get(i).from())
                    : 0;
        }
        return sum;
    }

    /** The index of the last span that begins before the time, or -1. */
    public int lastBefore(String resource, long time) {
        List<Span> own = of(resource);
        int low = 0;
        int high = own.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (own.get(middle).from() < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }
}
