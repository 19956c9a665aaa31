package parksim.production;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import parksim.kernel.Phase;
import parksim.model.Ticks;

/** Lots for which something falls due at a time. Unlike the clock's own events, these can be copied with the floor. */
final class LotTimer {
    private final PriorityQueue<Entry> entries;
    private final Floor floor;
    private long armedAt = Ticks.NEVER;

    /** A lot, with the step that it was heading for. */
    record Entry(long time, int job, int step) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            return time != other.time ? Long.compare(time, other.time) : Integer.compare(job, other.job);
        }
    }

    LotTimer(Floor floor, @Nullable LotTimer other) {
        this.floor = floor;
        entries = other == null ? new PriorityQueue<>() : new PriorityQueue<>(other.entries);
    }

    void add(long time, Lot lot) {
        entries.add(new Entry(time, lot.index, lot.step));
    }

    /** Takes out the next entry whose time has come. */
    @Nullable
    Entry due() {
        return !entries.isEmpty() && entries.element().time <= floor.now() ? entries.remove() : null;
    }

    /** Makes the floor settle at the first entry's time. */
    void arm() {
        if (!entries.isEmpty() && (entries.element().time < armedAt || armedAt <= floor.now())) {
            armedAt = entries.element().time;
            floor.clock.at(armedAt, Phase.FINISH, floor::requestSettling);
        }
    }
}
