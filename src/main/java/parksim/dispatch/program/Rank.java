package parksim.dispatch.program;

import java.util.Comparator;
import parksim.model.energy.Load;
import parksim.model.factory.Availability;
import parksim.model.factory.Resource;

/** A place in the order in which demands give way when supply falls short. The greater is served first. */
public record Rank(Tier tier, int priority, Kind kind) implements Comparable<Rank> {
    /** For a critical load with neither price nor priority, and for the charge that vehicles need. */
    public static final Rank ESSENTIAL = new Rank(Tier.ESSENTIAL, 0, Kind.LOAD);

    private static final Comparator<Rank> ORDER =
            Comparator.comparing(Rank::tier).thenComparingInt(Rank::priority).thenComparing(Rank::kind);

    /** Priorities count only within a tier. */
    public enum Tier {
        /** Loads that have a price but no priority. */
        PRICED,
        STANDBY,
        /** Loads that are not critical, and have neither price nor priority. */
        NOT_CRITICAL,
        BY_PRIORITY,
        ESSENTIAL
    }

    /** The order within a priority. */
    public enum Kind {
        WORK,
        /** Work that a pause would harm. */
        SENSITIVE_WORK,
        LOAD
    }

    public static Rank of(Resource.Traits traits, boolean idle) {
        Availability.AfterStop cut = traits.availability().afterPowerCut();
        return new Rank(
                idle && cut == null ? Tier.STANDBY : Tier.BY_PRIORITY,
                traits.priority(),
                cut != null && cut.harms() ? Kind.SENSITIVE_WORK : Kind.WORK);
    }

    public static Rank ofLoad(Load load) {
        Integer priority = load.priority();
        if (priority != null) {
            return new Rank(Tier.BY_PRIORITY, priority, Kind.LOAD);
        }
        return new Rank(
                load.isPriced() ? Tier.PRICED : load.critical() ? Tier.ESSENTIAL : Tier.NOT_CRITICAL, 0, Kind.LOAD);
    }

    @Override
    public int compareTo(Rank other) {
        return ORDER.compare(this, other);
    }
}
