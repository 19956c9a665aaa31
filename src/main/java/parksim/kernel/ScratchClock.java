package parksim.kernel;

import java.util.PriorityQueue;

/** A plain clock for the throwaway copies that look ahead or try out a plan. */
public final class ScratchClock implements Clock {
    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private long now;
    private long scheduled;

    public ScratchClock(long now) {
        this.now = now;
    }

    private record Event(long time, int rank, long order, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            if (time != other.time) {
                return Long.compare(time, other.time);
            }
            return rank != other.rank ? Integer.compare(rank, other.rank) : Long.compare(order, other.order);
        }
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public void at(long time, Phase phase, Runnable event) {
        events.add(new Event(time, phase.rank(), scheduled++, event));
    }

    @Override
    public void runThrough(long time, Phase phase) {
        for (Event next = events.peek(); next != null; next = events.peek()) {
            if (next.time > time || (next.time == time && next.rank > phase.rank())) {
                break;
            }
            events.remove();
            now = next.time;
            next.action.run();
        }
        now = time;
    }
}
