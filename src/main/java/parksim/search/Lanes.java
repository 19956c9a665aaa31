package parksim.search;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Shares work among a fixed number of lanes, each with state of its own, such as a warm solver. Task i always goes to the
 * same lane, so what a lane has seen before does not depend on the number of threads.
 */
public final class Lanes<S> {
    private static final int COUNT = 8;

    private final List<S> states;
    private final ThreadPool threadPool;

    public Lanes(Supplier<S> state, ThreadPool threadPool) {
        states = Stream.generate(state).limit(COUNT).toList();
        this.threadPool = threadPool;
    }

    /** Neighbouring tasks share a lane, so like ones should be listed together. */
    public <T, R> List<R> map(List<T> tasks, BiFunction<S, T, R> work) {
        return threadPool
                .map(
                        COUNT,
                        lane -> tasks.subList(lane * tasks.size() / COUNT, (lane + 1) * tasks.size() / COUNT).stream()
                                .map(task -> work.apply(states.get(lane), task))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    public List<S> states() {
        return states;
    }
}
