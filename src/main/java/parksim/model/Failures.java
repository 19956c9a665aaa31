package parksim.model;

import java.io.Serializable;

/** Random breakdowns, each of which leaves {@code capacity} of the equipment until its repair. */
public record Failures(
        long mtbf, long mttr, boolean workingClock, Spread upTime, Spread repairTime, double capacity, boolean endKnown)
        implements Serializable {}
