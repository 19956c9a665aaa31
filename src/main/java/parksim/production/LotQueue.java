package parksim.production;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import parksim.model.Ticks;
import parksim.model.factory.Availability;
import parksim.model.factory.Batch;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;
import parksim.model.factory.Rule;

/** The one queue in which lots wait under a rule. It is kept by machine and work centre, so that a choice looks at few lots. */
final class LotQueue {
    private final Floor floor;
    private final Rule rule;
    private final List<List<Waiting>> byOption = new ArrayList<>();
    /** The machines for which the queue has gained a lot, or changed at all, since they last looked. */
    private final BitSet offered = new BitSet();

    private final BitSet changed = new BitSet();
    private final BitSet free;

    /** {@code timeLeft} is the least time of the steps to come, where the rule needs it. */
    private record Waiting(int index, Job job, int step, double quantity, long since, long timeLeft) {
        Job.Step model() {
            return job.steps().get(step);
        }

        QueuedStep on(MachineProcess machine) {
            return new QueuedStep(index, step, model().on(machine.name()).orElseThrow(), Plan.UNTIMED, since, "");
        }
    }

    LotQueue(Floor floor, Rule rule) {
        this.floor = floor;
        this.rule = rule;
        floor.index.options.values().forEach(option -> byOption.add(new ArrayList<>()));
        free = new BitSet();
    }

    LotQueue(Floor floor, LotQueue other) {
        this.floor = floor;
        rule = other.rule;
        other.byOption.forEach(lots -> byOption.add(lots.isEmpty() ? new ArrayList<>() : new ArrayList<>(lots)));
        free = (BitSet) other.free.clone();
    }

    void join(Lot lot) {
        long timeLeft = rule == Rule.CRITICAL_RATIO
                ? lot.job.steps().stream()
                        .skip(lot.step)
                        .mapToLong(Job.Step::leastTime)
                        .sum()
                : 0;
        Waiting waiting = new Waiting(lot.index, lot.job, lot.step, lot.quantity, floor.now(), timeLeft);
        for (Job.Mode mode : waiting.model().options()) {
            FactoryIndex.Option option = floor.index.option(mode.machine());
            byOption.get(option.index()).add(waiting);
            offered.set(option.from(), option.to());
        }
    }

    void leave(Lot lot) {
        for (Job.Mode mode : lot.job.steps().get(lot.step).options()) {
            FactoryIndex.Option option = floor.index.option(mode.machine());
            byOption.get(option.index()).removeIf(waiting -> waiting.index == lot.index);
            changed.set(option.from(), option.to());
        }
    }

    /** Lets free machines choose in the model's order, and stirs those whose state the queue may have changed. */
    void serve(List<MachineProcess> stirred, List<MachineProcess> machines) {
        for (MachineProcess machine : stirred) {
            free.set(machine.index, machine.held.isEmpty());
            offered.set(machine.index);
        }
        offered.and(free);
        for (int i = offered.nextSetBit(0); i >= 0; i = offered.nextSetBit(i + 1)) {
            MachineProcess machine = machines.get(i);
            if (hasLotsFor(i) && machine.able()) {
                start(machine);
            }
        }
        changed.or(offered);
        changed.and(free);
        for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
            if (machines.get(i).workPaused || machines.get(i).readiness.isOff()) {
                machines.get(i).stir();
            }
        }
        offered.clear();
        changed.clear();
    }

    private void start(MachineProcess machine) {
        List<QueuedStep> chosen = choice(machine);
        if (!chosen.isEmpty()) {
            chosen.forEach(row -> leave(floor.lots.lot(row.job())));
            machine.start(chosen);
            free.clear(machine.index);
            machine.stir();
        }
    }

    private boolean hasLotsFor(int machine) {
        return !byOption.get(machine).isEmpty()
                || !byOption.get(floor.index.centres[machine]).isEmpty();
    }

    /** What a machine would take now. */
    List<QueuedStep> choice(MachineProcess machine) {
        List<Waiting> lots = new ArrayList<>(byOption.get(floor.index.centres[machine.index]));
        if (floor.index.centres[machine.index] != machine.index) {
            byOption.get(machine.index).stream()
                    .filter(own -> lots.stream().noneMatch(lot -> lot.index == own.index))
                    .forEach(lots::add);
        }
        Availability availability = machine.model.traits().availability();
        if (machine.model.batch() != null || availability.breaks() == Availability.Breaks.FIT) {
            lots.removeIf(lot -> !machine.model.holds(lot.quantity)
                    || !availability.admits(
                            floor.now(),
                            setup(machine, lot) + lot.on(machine).mode().time()));
        }
        Comparator<Waiting> order = (one, other) -> compare(machine, one, other);
        Batch batch = machine.model.batch();
        if (batch == null || lots.isEmpty()) {
            return lots.isEmpty()
                    ? List.of()
                    : List.of(Collections.min(lots, order).on(machine));
        }
        lots.sort(order);
        return firstBatch(machine, batch, lots);
    }

    private List<QueuedStep> firstBatch(MachineProcess machine, Batch batch, List<Waiting> lots) {
        Map<String, List<Waiting>> byFamily = new LinkedHashMap<>();
        lots.forEach(lot -> byFamily.computeIfAbsent(lot.model().family(), family -> new ArrayList<>())
                .add(lot));
        for (List<Waiting> family : byFamily.values()) {
            List<Waiting> together = new ArrayList<>();
            double quantity = 0;
            for (Waiting lot : family) {
                if (batch.holds(quantity + lot.quantity)) {
                    together.add(lot);
                    quantity += lot.quantity;
                }
            }
            if (batch.isEnough(quantity)
                    || (batch.mostWait() < Ticks.NEVER && machine.reached(family.get(0).since + batch.mostWait()))) {
                return together.stream().map(lot -> lot.on(machine)).toList();
            }
        }
        return List.of();
    }

    private static long setup(MachineProcess machine, Waiting lot) {
        return machine.model.setups().time(machine.family, lot.model().family());
    }

    private int compare(MachineProcess machine, Waiting one, Waiting other) {
        int order = Integer.compare(other.job.priority(), one.job.priority());
        order = order != 0 || !machine.model.setups().avoid()
                ? order
                : Long.compare(setup(machine, one), setup(machine, other));
        order = order != 0 ? order : Double.compare(key(machine, one), key(machine, other));
        order = order != 0 ? order : Long.compare(one.since, other.since);
        return order != 0 ? order : Integer.compare(one.index, other.index);
    }

    private double key(MachineProcess machine, Waiting lot) {
        return switch (rule) {
            case FIFO -> 0;
            case EARLIEST_DUE -> (double) lot.job.due();
            case SHORTEST -> (double) lot.on(machine).mode().time();
            case CRITICAL_RATIO ->
                lot.job.due() == Ticks.NEVER
                        ? Double.POSITIVE_INFINITY
                        : (lot.job.due() - floor.now()) / (double) Math.max(1, lot.timeLeft);
        };
    }
}
