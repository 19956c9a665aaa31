package parksim.chance;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Fault;
import parksim.model.Stretch;
import parksim.model.Ticks;

/** Follows the faults of one piece of equipment through a run: those scripted, and those drawn as it wears. */
public final class FaultState {
    private List<Fault> scripted;
    private @Nullable Lifetimes lifetimes;
    private @Nullable Fault breakdown;
    /** The outage of which the breakdown before the present one was a part. */
    private @Nullable Stretch earlierOutage;

    private int breakdowns;
    private long upLeft;
    private long asOf;

    public FaultState(Equipment equipment, List<Fault> faults, @Nullable Chance chance) {
        scripted = faults.stream()
                .filter(fault -> fault.target().equals(equipment.name()))
                .toList();
        lifetimes = Lifetimes.of(equipment, chance);
        upLeft = lifetimes == null ? Ticks.NEVER : lifetimes.upTime(0);
    }

    public FaultState(FaultState other) {
        scripted = other.scripted;
        lifetimes = other.lifetimes;
        breakdown = other.breakdown;
        earlierOutage = other.earlierOutage;
        breakdowns = other.breakdowns;
        upLeft = other.upLeft;
        asOf = other.asOf;
    }

    /** Drops what nobody knows of at the given time. */
    public void keepKnown(long time) {
        if (!scripted.isEmpty()) {
            scripted = scripted.stream()
                    .filter(fault -> fault.knownAt(time))
                    .map(fault -> fault.expectedAt(time))
                    .toList();
        }
        if (breakdown != null) {
            breakdown = breakdown.knownAt(time) ? breakdown.expectedAt(time) : null;
        }
        lifetimes = null;
    }

    /** Takes in a fault that follows from something else in the run. */
    public void add(Fault fault) {
        scripted = Stream.concat(scripted.stream(), Stream.of(fault)).toList();
    }

    /** Ages the equipment from the last call until now. */
    public void wear(long now, boolean worked) {
        if (ages(worked)) {
            upLeft -= Math.max(0, now - Math.max(asOf, repairedAt()));
        }
        asOf = now;
    }

    /** Returns the random breakdown that begins now, if its up time is spent. */
    public @Nullable Fault failIfWorn() {
        if (lifetimes == null || upLeft > 0) {
            return null;
        }
        if (breakdown != null && breakdown.capacity() < 1) {
            earlierOutage = new Stretch(outageSince(breakdown.from(), Ticks.NEVER), breakdown.to());
        }
        breakdown = lifetimes.fault(breakdowns, asOf);
        upLeft = lifetimes.upTime(++breakdowns);
        return breakdown;
    }

    /** When it breaks down if it goes on working, or not working. */
    public long failsAt(boolean working) {
        return ages(working) ? Math.max(asOf, repairedAt()) + upLeft : Ticks.NEVER;
    }

    /** The lowest share that the faults known at {@code known} leave at {@code time}. */
    public double share(long time, long known) {
        double share = breakdown != null && breakdown.expectedAt(known).activeAt(time) ? breakdown.capacity() : 1;
        for (Fault fault : scripted) {
            if (fault.knownAt(known) && fault.expectedAt(known).activeAt(time)) {
                share = Math.min(share, fault.capacity());
            }
        }
        return share;
    }

    /** Since when faults known at {@code known} have followed each other without a break; never, if none acts at {@code time}. */
    public long outageSince(long time, long known) {
        if (share(time, known) == 1) {
            return Ticks.NEVER;
        }
        List<Stretch> latestFirst = Stream.concat(
                        expectedAt(known)
                                .filter(fault -> fault.capacity() < 1)
                                .map(fault -> new Stretch(fault.from(), fault.to())),
                        Stream.ofNullable(earlierOutage))
                .sorted(Comparator.comparingLong(Stretch::to).reversed())
                .toList();
        long since = time;
        for (Stretch each : latestFirst) {
            since = each.to() >= since ? Math.min(since, each.from()) : since;
        }
        return since;
    }

    /** Of the faults that act at this time, the one that ends last. */
    public Optional<Fault> lastToEnd(long time) {
        return expectedAt(Ticks.NEVER)
                .filter(fault -> fault.activeAt(time) && fault.capacity() < 1)
                .max(Comparator.comparingLong(Fault::to));
    }

    /** The first time after {@code time} at which a fault known at {@code known} begins or ends. */
    public long nextChange(long time, long known) {
        long repaired = breakdown == null ? 0 : breakdown.expectedAt(known).to();
        long next = repaired > time ? repaired : Ticks.NEVER;
        for (Fault fault : scripted) {
            long to = fault.expectedAt(known).to();
            if (to > time && fault.knownAt(known)) {
                next = Math.min(next, fault.from() > time ? fault.from() : to);
            }
        }
        return next;
    }

    public List<Fault> knownAt(long time) {
        if (scripted.isEmpty() && breakdown == null) {
            return List.of();
        }
        return expectedAt(time).filter(fault -> fault.to() > time).toList();
    }

    private Stream<Fault> expectedAt(long time) {
        return Stream.concat(scripted.stream(), Stream.ofNullable(breakdown))
                .filter(fault -> fault.knownAt(time))
                .map(fault -> fault.expectedAt(time));
    }

    /** Whether a fault begins or ends at this time although nobody expected it. */
    public boolean surprisesAt(long time) {
        for (Fault fault : scripted) {
            if (fault.surprisesAt(time)) {
                return true;
            }
        }
        return breakdown != null && breakdown.surprisesAt(time);
    }

    private boolean ages(boolean working) {
        return lifetimes != null && (working || !lifetimes.workingClock());
    }

    private long repairedAt() {
        return breakdown == null ? 0 : breakdown.to();
    }
}
