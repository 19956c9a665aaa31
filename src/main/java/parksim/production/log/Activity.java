package parksim.production.log;

import java.util.Locale;

/** What a machine or workshop is doing. Down wins over unpowered, and both over the rest. */
public enum Activity {
    WORKING,
    BLOCKED,
    STARVED,
    IDLE,
    DOWN,
    UNPOWERED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
