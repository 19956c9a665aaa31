package parksim.dispatch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.LongPlan;
import parksim.dispatch.program.Window;

/**
 * What one run decided in each of its windows. A run that differs from it by a fault has the same windows before that, and often
 * again some hours after it, and need not optimise those.
 */
public final class Precedents {
    public static final Precedents NONE = new Precedents(Map.of(), false);

    /** Each holds a window's slots, so a longer run keeps its first alone. */
    private static final int MOST = 2000;

    private final Map<Long, Precedent> byStart;
    private final boolean recording;

    private record Precedent(ParkState state, List<Slot> slots, Setpoints setpoints) {}

    private Precedents(Map<Long, Precedent> byStart, boolean recording) {
        this.byStart = byStart;
        this.recording = recording;
    }

    /** For the one run that sets them. */
    public static Precedents recording() {
        return new Precedents(new HashMap<>(), true);
    }

    /** For the runs that follow them, on any thread. */
    public Precedents closed() {
        return new Precedents(Map.copyOf(byStart), false);
    }

    /** An answer in a shortage, or under a long plan, depends on more than its slots and state. */
    public void record(Answer answer, ParkState before, Setpoints first) {
        if (recording
                && byStart.size() < MOST
                && answer.isFirm()
                && answer.plan().equals(LongPlan.NONE)) {
            byStart.put(first.slot().from(), new Precedent(before.copy(), answer.slots(), first));
        }
    }

    /** The window is built only if the state is the same. */
    public Optional<Setpoints> find(long now, ParkState state, Supplier<Window> window) {
        return Optional.ofNullable(byStart.get(now))
                .filter(known -> known.state.isLike(state) && isSame(known.slots, window.get()))
                .map(Precedent::setpoints);
    }

    private static boolean isSame(List<Slot> known, Window window) {
        return window.plan().equals(LongPlan.NONE)
                && known.size() == window.slots().size()
                && IntStream.range(0, known.size())
                        .allMatch(t -> known.get(t).matches(window.slots().get(t)));
    }
}
