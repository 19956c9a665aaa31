package parksim.production.log;

import java.util.Locale;
import parksim.model.factory.Availability;
import parksim.model.factory.Machine;
import parksim.model.factory.Resource;
import parksim.model.factory.Setups;

/** What a machine or workshop is doing. The first that applies holds: closed, down, unpowered, restarting, warming, off, the rest. */
public enum Activity {
    WORKING,
    BLOCKED,
    STARVED,
    IDLE,
    DOWN,
    UNPOWERED,
    SETUP,
    CLOSED,
    RESTARTING,
    WARMING,
    OFF;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its place in an array with an entry for each. */
    @SuppressWarnings("EnumOrdinal")
    public int position() {
        return ordinal();
    }

    /** Whether a lack of power holds something up, rather than only taking the standby. */
    public boolean isActive() {
        return this == WORKING || this == SETUP || this == WARMING || this == RESTARTING;
    }

    public boolean isPossibleFor(Resource resource) {
        Availability availability = resource.traits().availability();
        return switch (this) {
            case SETUP ->
                resource instanceof Machine machine && !machine.setups().equals(Setups.NONE);
            case CLOSED -> !availability.calendar().isAlways();
            case RESTARTING -> availability.afterPowerCut() != null || availability.afterBreakdown() != null;
            case WARMING, OFF -> availability.switchOff() != null;
            default -> true;
        };
    }
}
