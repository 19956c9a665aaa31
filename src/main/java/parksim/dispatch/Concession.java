package parksim.dispatch;

/** What may give way when a window has no solution. Each is made as small as it can be before the next counts. */
enum Concession {
    /** A down-ramp, a minimum up time or a storage's least level that nothing can uphold. */
    EQUIPMENT,
    LOADS,
    /** Pausing machines and workshops in the present slot. */
    PAUSES,
    LATER_PRODUCTION,
    STORAGE_END
}
