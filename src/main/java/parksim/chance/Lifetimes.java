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
    private final @Nullable Given given;

    private Lifetimes(String name, Failures failures, Chance chance) {
        this.name = name;
        this.failures = failures;
        upDraws = chance.draws(name, "up time");
        repairDraws = chance.draws(name, "repair time");
        upTimes = new RandomTimes(failures.upTime());
        repairTimes = new RandomTimes(failures.repairTime());
        Given condition = chance.given();
        given = condition != null && condition.element().equals(name) ? condition : null;
    }

    /** Null where the equipment does not fail at random. */
    public static @Nullable Lifetimes of(Equipment equipment, @Nullable Chance chance) {
        Failures failures = equipment.failures();
        return failures == null || chance == null || chance.spared().contains(equipment.name())
                ? null
                : new Lifetimes(equipment.name(), failures, chance);
    }

    public boolean workingClock() {
        return failures.workingClock();
    }

    public long upTime(int failure) {
        if (failure == 0 && given != null) {
            return Math.min(given.horizon() - 1, upTimes.at(failures.mtbf(), upDraws.uniform(0) * given.chance()));
        }
        return upTimes.draw(failures.mtbf(), upDraws, failure);
    }

    public Fault fault(int failure, long at) {
        long repair = repairTimes.draw(failures.mttr(), repairDraws, failure);
        return new Fault(name, at, at + repair, failures.capacity(), false, failures.endKnown());
    }
}
