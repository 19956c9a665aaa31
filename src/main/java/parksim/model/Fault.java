package parksim.model;

import java.io.Serializable;

/** A time during which only the share {@code capacity} of some equipment is left. */
public record Fault(String target, long from, long to, double capacity, boolean announced) implements Serializable {
    public boolean activeAt(long time) {
        return from <= time && time < to;
    }

    /** An unannounced fault, and its end, become known when it begins. */
    public boolean knownAt(long time) {
        return announced || from <= time;
    }

    /** What a share leaves of a limit: an unlimited one stays so unless the share is 0. */
    public static double derate(double limit, double share) {
        return share == 0 ? 0 : limit * share;
    }
}
