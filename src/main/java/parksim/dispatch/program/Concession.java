package parksim.dispatch.program;

/** What may give way when a window has no solution. Each is made as small as it can be before the next counts. */
public enum Concession {
    /** A storage's least level, which only its standing loss may break, and so is never traded for anything else. */
    STORAGE_FLOOR,
    /** A down-ramp or a minimum up time that nothing can uphold. */
    EQUIPMENT,
    /** Loads and production, each by its {@link Rank}. */
    DEMANDS,
    /** Buying over a limit that holds on the step's mean, in a part of the step after which production draws no less. */
    BUYING_AHEAD,
    /** How far and how long storages are under their reserves. */
    RESERVE,
    /** The same in the first slot alone. Else cost could gather there what rounding leaves over in all the others. */
    FIRST_RESERVE,
    STORAGE_END
}
