package parksim.cosim.verdict;

import java.util.ArrayList;
import java.util.List;
import parksim.cosim.verdict.Violation.Kind;
import parksim.model.Decimals;
import parksim.model.Ticks;

/** Collects the violations on the floor, and words their times alike. */
final class ViolationList {
    /** Plans are typed in decimal hours, so a start may be this much off without anyone meaning it. */
    static final long GRACE = Ticks.SECOND;

    final List<Violation> all = new ArrayList<>();

    void add(Kind kind, long at, long until, String subject, String message) {
        all.add(new Violation(kind, at, until, subject, message));
    }

    static String lateness(long planned, long actual) {
        return " at " + Ticks.clock(actual) + ", " + hours(actual - planned) + " after " + Ticks.clock(planned) + ",";
    }

    static String hours(long ticks) {
        return Decimals.brief(Ticks.hours(ticks)) + " h";
    }
}
