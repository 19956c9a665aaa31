package parksim.chance;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Fault;
import parksim.model.Ticks;

/** Follows the faults of one piece of equipment through a run: those scripted, and those drawn as it wears. */
public final class FaultState {
    private List<Fault> scripted;
    private @Nullable Lifetimes lifetimes;
    private @Nullable Fault breakdown;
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
        breakdowns = other.breakdowns;
        upLeft = other.upLeft;
        asOf = other.asOf;
    }

    /** Drops what nobody knows of at the given time. */
    public void keepKnown(long time) {
        if (!scripted.isEmpty()) {
            scripted = scripted.stream().filter(fault -> fault.knownAt(time)).toList();
        }
        if (breakdown != null && !breakdown.knownAt(time)) {
            breakdown = null;
        }
        lifetimes = null;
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
        double share = breakdown != null && breakdown.activeAt(time) ? breakdown.capacity() : 1;
        for (Fault fault : scripted) {
            if (fault.activeAt(time) && fault.knownAt(known)) {
                share = Math.min(share, fault.capacity());
            }
        }
        return share;
    }

    /** The first time after {@code time} at which a fault known at {@code known} begins or ends. */
    public long nextChange(long time, long known) {
        long next = repairedAt() > time ? repairedAt() : Ticks.NEVER;
        for (Fault fault : scripted) {
            if (fault.to() > time && fault.knownAt(known)) {
                next = Math.min(next, fault.from() > time ? fault.from() : fault.to());
            }
        }
        return next;
    }

    public List<Fault> knownAt(long time) {
        if (scripted.isEmpty() && breakdown == null) {
            return List.of();
        }
        return Stream.concat(scripted.stream(), Stream.ofNullable(breakdown))
                .filter(fault -> fault.knownAt(time) && fault.to() > time)
                .toList();
    }

    /** Whether a fault that nobody expected begins at this time. */
    public boolean surprisesAt(long time) {
        for (Fault fault : scripted) {
            if (fault.from() == time && !fault.announced()) {
                return true;
            }
        }
        return breakdown != null && breakdown.from() == time;
    }

    private boolean ages(boolean working) {
        return lifetimes != null && (working || !lifetimes.workingClock());
    }

    private long repairedAt() {
        return breakdown == null ? 0 : breakdown.to();
    }
}
