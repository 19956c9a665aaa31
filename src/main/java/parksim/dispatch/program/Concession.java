package parksim.dispatch.program;

/** What may give way when a window has no solution. Each is made as small as it can be before the next counts. */
public enum Concession {
    /** A storage's least level, which only its standing loss may break, and so is never traded for anything else. */
    STORAGE_FLOOR,
    /** A down-ramp or a minimum up time that nothing can uphold. */
    EQUIPMENT,
    LOADS,
    /** Pausing machines and workshops in the present slot. */
    PAUSES,
    LATER_PRODUCTION,
    STORAGE_END
}
