package parksim.model.factory;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parksim.model.Stretch;
import parksim.model.Ticks;

/** When a machine or workshop can work, and what it takes to get it going again. */
public record Availability(
        Calendar calendar,
        Breaks breaks,
        @Nullable SwitchOff switchOff,
        @Nullable AfterStop afterPowerCut,
        @Nullable AfterStop afterBreakdown)
        implements Serializable {
    public static final Availability ALWAYS = new Availability(Calendar.ALWAYS, Breaks.PAUSE, null, null, null);

    /** What closing does to work in hand. */
    public enum Breaks {
        PAUSE,
        FIT,
        RUN_ON
    }

    /** Going off when idle, and warming up again. Draws are by bus. */
    public record SwitchOff(
            long after, Map<String, Double> kw, long warmUp, Map<String, Double> warmUpKw, boolean initiallyOff)
            implements Serializable {}

    /** What a stop does once it has lasted more than {@code longerThan}. */
    public record AfterStop(long longerThan, Work work, long restart) implements Serializable {
        public boolean harms() {
            return work != Work.RESUME || restart > 0;
        }
    }

    /** What becomes of work in hand. */
    public enum Work {
        RESUME,
        REDO,
        SCRAP
    }

    /** Whether work of this nominal length, with its setup, may begin at an open moment. */
    public boolean admits(long start, long length) {
        return breaks != Breaks.FIT || calendar.fits(start, length);
    }

    /** Whether it may begin at all. The calendar's last stretch only stands for the time beyond what is laid out. */
    public boolean everAdmits(long length) {
        List<Stretch> open = calendar.open();
        List<Stretch> real =
                open.size() > 1 && open.get(0).from() > -Ticks.NEVER ? open.subList(0, open.size() - 1) : open;
        return breaks != Breaks.FIT || real.stream().anyMatch(stretch -> stretch.to() - stretch.from() >= length);
    }

    /** When work that is ready at a time ends, if nothing but the calendar holds it up. */
    public long earliestEnd(long ready, long work) {
        if (breaks == Breaks.PAUSE) {
            return calendar.finish(ready, work);
        }
        long start = ready;
        while (!calendar.isOpen(start) || !admits(start, work)) {
            start = calendar.nextChange(start);
        }
        return start + work;
    }
}
