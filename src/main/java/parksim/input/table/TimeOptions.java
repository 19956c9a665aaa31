package parksim.input.table;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The keys that settle what a table's stamps leave open. The zone is null unless a key gives it. */
public record TimeOptions(Stamps stamps, Dates dates, @Nullable ZoneId zone) {

    /** Which end of its interval a stamp marks. */
    public enum Stamps {
        AUTO,
        START,
        END
    }

    /** The order of a date such as 03/04/2026. */
    public enum Dates {
        AUTO,
        DAY_FIRST,
        MONTH_FIRST
    }
}
