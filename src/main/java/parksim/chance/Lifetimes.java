package parksim.chance;

import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Failures;
import parksim.model.Fault;

/** The successive up times and repair times of one piece of equipment in one replication. */
public final class Lifetimes {
    private final String name;
    private final Failures failures;
    private final Draws upDraws;
    private final Draws repairDraws;
    private final RandomTimes upTimes;
    private final RandomTimes repairTimes;

    private Lifetimes(String name, Failures failures, Chance chance) {
        this.name = name;
        this.failures = failures;
        upDraws = chance.draws(name, "up time");
        repairDraws = chance.draws(name, "repair time");
        upTimes = new RandomTimes(failures.upTime());
        repairTimes = new RandomTimes(failures.repairTime());
    }

    /** Null where the equipment does not fail at random. */
    public static @Nullable Lifetimes of(Equipment equipment, @Nullable Chance chance) {
        Failures failures = equipment.failures();
        return failures == null || chance == null ? null : new Lifetimes(equipment.name(), failures, chance);
    }

    public boolean workingClock() {
        return failures.workingClock();
    }

    public long upTime(int failure) {
        return upTimes.draw(failures.mtbf(), upDraws, failure);
    }

    public Fault fault(int failure, long at) {
        long repair = repairTimes.draw(failures.mttr(), repairDraws, failure);
        return new Fault(name, at, at + repair, failures.capacity(), false, failures.endKnown());
    }
}
