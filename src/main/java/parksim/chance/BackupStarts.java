package parksim.chance;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.energy.Converter;

/** Follows when one backup may run, and whether it starts. */
public final class BackupStarts {
    private final String name;
    private final Converter.Backup backup;
    private final FaultState covered;
    private final @Nullable Draws draws;
    private long failedUntil;

    /** {@code covered} follows the equipment that it stands in for. Without a chance, it always starts. */
    public BackupStarts(String name, Converter.Backup backup, FaultState covered, @Nullable Chance chance) {
        this.name = name;
        this.backup = backup;
        this.covered = covered;
        draws = chance == null || backup.failsToStart() == 0 || chance.spared().contains(name)
                ? null
                : chance.draws(name, "start");
    }

    /** When the delay ends in the outage that is expected at {@code time}; never, if there is none. */
    public long readyAt(long time, long known) {
        long since = covered.outageSince(time, known);
        return since == Ticks.NEVER ? since : since + backup.startDelay();
    }

    /**
     * A start that fails now, as a fault that lasts with the one it should cover. The outage's beginning picks the draw,
     * so that the start fails again if a further fault prolongs the outage.
     */
    public Optional<Fault> failedStart(long now) {
        if (draws == null
                || now < failedUntil
                || readyAt(now, now) > now
                || draws.uniform(covered.outageSince(now, now)) >= backup.failsToStart()) {
            return Optional.empty();
        }
        Fault outage = covered.lastToEnd(now).orElseThrow();
        failedUntil = outage.to();
        return Optional.of(new Fault(name, now, outage.to(), 0, false, outage.endKnown()));
    }
}
