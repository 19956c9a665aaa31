package parksim.model.factory;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.model.Named;
import parksim.model.Ticks;

/**
 * One lot, with the steps that it has yet to do and their times for its quantity.
 *
 * @param after the jobs that must have ended before it is released
 */
public record Job(
        String name,
        double quantity,
        long release,
        long due,
        List<Step> steps,
        int priority,
        List<String> after,
        @Nullable UnderWay underWay,
        Values values)
        implements Named {
    /** Its first step is in work at the start. */
    public record UnderWay(String machine, long remaining) implements Serializable {}

    /** What a unit is worth, and what being late costs. */
    public record Values(double perUnit, double lateCost, double lateCostPerH) implements Serializable {
        public static final Values NONE = new Values(0, 0, 0);

        /** A due date with a price may be missed by a search. */
        public boolean pricesLateness() {
            return lateCost > 0 || lateCostPerH > 0;
        }

        public double ofBeingLate(long by) {
            return by > 0 ? lateCost + lateCostPerH * Ticks.hours(by) : 0;
        }
    }

    /**
     * One operation, with the travel and the loss that follow it.
     *
     * @param number what plans and results call it
     * @param options the machines and work centres that can do it, none of them twice
     * @param maxWait the most time from its end until work on the next step begins
     */
    public record Step(
            int number, List<Mode> options, long transfer, double loss, String family, long maxWait, boolean spoils)
            implements Serializable {
        /** The time on its fastest machine. */
        public long leastTime() {
            return options.stream().mapToLong(Mode::time).min().orElse(0);
        }

        /** Its options, machine by machine. */
        public List<Mode> modes() {
            return options.stream()
                    .flatMap(option -> option.members.stream().map(member -> new Mode(member, option.time, option.kw)))
                    .toList();
        }

        public Optional<Mode> on(String machine) {
            for (Mode option : options) {
                if (option.members.contains(machine)) {
                    return Optional.of(option);
                }
            }
            return Optional.empty();
        }
    }

    /** A machine, or a work centre with its members, that can do a step, with the time and the draw by bus that it takes. */
    public record Mode(String machine, Set<String> members, long time, Map<String, Double> kw) implements Serializable {
        public Mode(String machine, long time, Map<String, Double> kw) {
            this(machine, Set.of(machine), time, kw);
        }
    }

    public Job withDue(long other) {
        return new Job(name, quantity, release, other, steps, priority, after, underWay, values);
    }

    /** The travel after its last step, which puts off its end. */
    public long lastTransfer() {
        return steps.isEmpty() ? 0 : steps.get(steps.size() - 1).transfer;
    }

    /** The position of the step with this number, or -1. */
    public int indexOf(int number) {
        return IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).number == number)
                .findFirst()
                .orElse(-1);
    }

    /** When it would end with every machine to itself, and never closed. */
    public long leastEnd() {
        return release
                + steps.stream()
                        .mapToLong(step -> step.leastTime() + step.transfer())
                        .sum()
                + (underWay == null ? 0 : underWay.remaining() - steps.get(0).leastTime());
    }

    public double quantityEntering(int step) {
        return steps.stream()
                .limit(step)
                .mapToDouble(each -> 1 - each.loss)
                .reduce(quantity, (left, share) -> left * share);
    }
}
