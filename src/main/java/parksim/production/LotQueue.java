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
    private static final Comparator<Waiting> STANDING_ORDER = Comparator.<Waiting>comparingInt(lot -> -lot.priority)
            .thenComparingLong(Waiting::standingKey)
            .thenComparingLong(Waiting::since)
            .thenComparingInt(Waiting::index);

    private final Floor floor;
    private final Rule rule;
    /** Whether any lot has asked for one machine of a work centre. Until then, an empty centre has work for none of its machines. */
    private boolean namesMembers;

    /** Each list is in the rule's order, as far as that depends on neither the time nor a machine's setup. */
    private final List<List<Waiting>> byOption = new ArrayList<>();
    /** The machines for which the queue has gained a lot, or changed at all, since they last looked. */
    private final BitSet offered = new BitSet();

    private final BitSet changed = new BitSet();
    private final BitSet free;
    /** The machines whose state depends on what they would take. */
    private final BitSet watching = new BitSet();

    /** {@code timeLeft} is the least time of the steps to come, where the rule needs it. */
    private record Waiting(
            int index,
            int priority,
            long due,
            int step,
            Job.Step model,
            double quantity,
            long since,
            long timeLeft,
            long standingKey) {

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
        namesMembers = other.namesMembers;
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
        Job.Step step = lot.job.steps().get(lot.step);
        for (Job.Mode mode : step.options()) {
            long key = rule == Rule.EARLIEST_DUE ? lot.job.due() : rule == Rule.SHORTEST ? mode.time() : 0;
            Waiting waiting = new Waiting(
                    lot.index,
                    lot.job.priority(),
                    lot.job.due(),
                    lot.step,
                    step,
                    lot.quantity,
                    floor.now(),
                    timeLeft,
                    key);
            FactoryIndex.Option option = floor.index.option(mode.machine());
            List<Waiting> lots = byOption.get(option.index());
            int place = Collections.binarySearch(lots, waiting, STANDING_ORDER);
            lots.add(place < 0 ? -place - 1 : place, waiting);
            offered.set(option.from(), option.to());
            namesMembers |= option.index() != floor.index.centres[option.from()];
        }
    }

    void leave(Lot lot) {
        for (Job.Mode mode : lot.job.steps().get(lot.step).options()) {
            FactoryIndex.Option option = floor.index.option(mode.machine());
            remove(byOption.get(option.index()), lot);
            changed.set(option.from(), option.to());
        }
    }

    /** A lot that is taken is nearly always at the front. */
    private static void remove(List<Waiting> lots, Lot lot) {
        for (int i = 0; i < lots.size(); i++) {
            if (lots.get(i).index == lot.index) {
                lots.remove(i);
                return;
            }
        }
    }

    /** Lets free machines choose in the model's order, and stirs those whose state the queue may have changed. */
    void serve(List<MachineProcess> stirred, List<MachineProcess> machines) {
        for (MachineProcess machine : stirred) {
            free.set(machine.index, machine.held.isEmpty());
            offered.set(machine.index);
            watching.set(
                    machine.index,
                    machine.workPaused || machine.model.traits().availability().switchOff() != null);
        }
        offered.and(free);
        for (int i = offered.nextSetBit(0); i >= 0; i = offered.nextSetBit(i + 1)) {
            if (hasLotsFor(i)) {
                start(machines.get(i));
            } else if (!namesMembers) {
                i = floor.index.centreEnds[i] - 1;
            }
        }
        changed.or(offered);
        changed.and(free);
        changed.and(watching);
        for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
            machines.get(i).stir();
        }
        offered.clear();
        changed.clear();
    }

    private void start(MachineProcess machine) {
        List<QueuedStep> chosen = machine.able() ? choice(machine) : List.of();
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
        List<Waiting> lots = candidates(machine);
        Comparator<Waiting> order = (one, other) -> compare(machine, one, other);
        Batch batch = machine.model.batch();
        if (lots.isEmpty()) {
            return List.of();
        }
        if (batch == null) {
            boolean inOrder = rule != Rule.CRITICAL_RATIO
                    && !machine.model.setups().avoid()
                    && ownLots(machine).isEmpty();
            return List.of((inOrder ? lots.get(0) : Collections.min(lots, order)).on(machine));
        }
        lots.sort(order);
        return firstBatch(machine, batch, lots);
    }

    /** Those that ask for this machine of a work centre. */
    private List<Waiting> ownLots(MachineProcess machine) {
        return floor.index.centres[machine.index] == machine.index ? List.of() : byOption.get(machine.index);
    }

    /** A copy wherever the machine takes batches. */
    private List<Waiting> candidates(MachineProcess machine) {
        List<Waiting> ofCentre = byOption.get(floor.index.centres[machine.index]);
        List<Waiting> own = ownLots(machine);
        Availability availability = machine.model.traits().availability();
        boolean fit = availability.breaks() == Availability.Breaks.FIT;
        if (own.isEmpty() && machine.model.batch() == null && !fit) {
            return ofCentre;
        }
        List<Waiting> lots = new ArrayList<>(ofCentre);
        own.stream()
                .filter(each -> ofCentre.stream().noneMatch(lot -> lot.index == each.index))
                .forEach(lots::add);
        lots.removeIf(lot -> !machine.model.holds(lot.quantity)
                || (fit
                        && !availability.admits(
                                floor.now(),
                                setup(machine, lot) + lot.on(machine).mode().time())));
        return lots;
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
        int order = Integer.compare(other.priority, one.priority);
        order = order != 0 || !machine.model.setups().avoid()
                ? order
                : Long.compare(setup(machine, one), setup(machine, other));
        order = order != 0 || rule == Rule.FIFO ? order : Double.compare(key(machine, one), key(machine, other));
        order = order != 0 ? order : Long.compare(one.since, other.since);
        return order != 0 ? order : Integer.compare(one.index, other.index);
    }

    private double key(MachineProcess machine, Waiting lot) {
        return switch (rule) {
            case FIFO -> 0;
            case EARLIEST_DUE -> (double) lot.due;
            case SHORTEST -> (double) lot.on(machine).mode().time();
            case CRITICAL_RATIO ->
                lot.due == Ticks.NEVER
                        ? Double.POSITIVE_INFINITY
                        : (lot.due - floor.now()) / (double) Math.max(1, lot.timeLeft);
        };
    }
}
