package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.kernel.Phase;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;
import parksim.model.factory.Rule;
import parksim.production.log.ProductionLog;
import parksim.production.log.Snapshot;

/** Moves lots from machine to machine, through the places of their buffers. */
final class LotFlow {
    private static final Comparator<Lot> FINISHED_FIRST = Comparator.<Lot>comparingLong(lot -> lot.finishedAt)
            .thenComparingInt(lot -> lot.row)
            .thenComparingInt(lot -> lot.index);

    final List<MachineProcess> machines = new ArrayList<>();

    private final Floor floor;
    /** A copy takes a lot over from its origin when it first needs it, so that copying costs little. */
    private final @Nullable Lot[] byJob;

    private final @Nullable LotFlow origin;
    private final List<Lot> stuck = new ArrayList<>();
    private final List<Lot> unrouted = new ArrayList<>();
    private final List<MachineProcess> stirred = new ArrayList<>();
    /** Only under a rule. */
    final @Nullable LotQueue queue;
    /** Lots that will be released, or join the queue; and lots that will spoil unless their work has begun. */
    private final LotTimer arrivals;

    private final LotTimer spoilage;
    private @Nullable Routes routes;

    private int released;

    LotFlow(Floor floor, List<Fault> faults, @Nullable Chance chance, @Nullable Rule rule) {
        this.floor = floor;
        queue = rule == null ? null : new LotQueue(floor, rule);
        arrivals = new LotTimer(floor, null);
        spoilage = new LotTimer(floor, null);
        origin = null;
        byJob = new Lot[floor.index.jobs.size()];
        for (int i = 0; i < floor.index.machines.size(); i++) {
            machines.add(new MachineProcess(floor, i, faults, chance));
        }
    }

    /** The other shop must stand still while this one is in use. */
    LotFlow(Floor floor, LotFlow other) {
        this.floor = floor;
        origin = other;
        byJob = new Lot[other.byJob.length];
        routes = other.routes;
        queue = other.queue == null ? null : new LotQueue(floor, other.queue);
        arrivals = new LotTimer(floor, other.arrivals);
        spoilage = new LotTimer(floor, other.spoilage);
        released = other.released;
        other.machines.forEach(
                machine -> machines.add(new MachineProcess(floor, machine, routes != null || queue != null)));
        other.stuck.forEach(lot -> stuck.add(lot(lot.index)));
        other.unrouted.forEach(lot -> unrouted.add(lot(lot.index)));
    }

    Lot lot(int job) {
        Lot lot = byJob[job];
        if (lot == null) {
            Lot known = origin == null ? null : origin.peek(job);
            lot = known == null ? new Lot(floor.index.production.jobs().get(job), job) : new Lot(known);
            byJob[job] = lot;
        }
        return lot;
    }

    private @Nullable Lot peek(int job) {
        return byJob[job] != null || origin == null ? byJob[job] : origin.peek(job);
    }

    void follow(List<Plan.MachineRow> machineRows) {
        routes = Routes.follow(machineRows, floor.index, machines);
    }

    boolean isPlanned() {
        return routes != null;
    }

    /** Puts the lots that are under way at the start on their machines. */
    void resumeWorkUnderWay() {
        Map<Integer, List<QueuedStep>> byMachine = new TreeMap<>();
        List<Job> jobs = floor.index.production.jobs();
        for (int job = 0; job < jobs.size(); job++) {
            Job.UnderWay underWay = jobs.get(job).underWay();
            if (underWay != null) {
                Job.Mode mode = new Job.Mode(
                        underWay.machine(),
                        underWay.remaining(),
                        jobs.get(job)
                                .steps()
                                .get(0)
                                .on(underWay.machine())
                                .orElseThrow()
                                .kw());
                byMachine
                        .computeIfAbsent(
                                FactoryIndex.index(floor.index.machines, underWay.machine()), key -> new ArrayList<>())
                        .add(new QueuedStep(job, 0, mode, Plan.UNTIMED, 0, ""));
            }
        }
        byMachine.forEach((machine, rows) -> machines.get(machine).resume(rows));
    }

    /** Keeps the rows that have begun and those of lost lots, puts the new ones after them, and returns them all. */
    List<Plan.MachineRow> replan(List<Plan.MachineRow> old, List<Plan.MachineRow> rest) {
        Set<List<Object>> fixed = old.stream()
                .filter(Plan.MachineRow::fixed)
                .map(row -> List.<Object>of(row.job(), row.step()))
                .collect(Collectors.toSet());
        List<Plan.MachineRow> machineRows = new ArrayList<>();
        for (MachineProcess machine : machines) {
            machine.unclaim();
            IntStream.range(0, machine.rows.size())
                    .filter(i -> i < machine.nextRow
                            || lot(machine.rows.get(i).job()).isLost())
                    .mapToObj(machine.rows::get)
                    .forEach(row -> machineRows.add(new Plan.MachineRow(
                            machine.name(),
                            row.start(),
                            lot(row.job()).job.name(),
                            row.step(),
                            row.batch(),
                            fixed.contains(List.of(lot(row.job()).job.name(), row.step())))));
            stir(machine);
        }
        machineRows.addAll(rest);
        follow(machineRows);
        for (int job = 0; job < byJob.length; job++) {
            Lot lot = lot(job);
            if (lot.stage == Lot.Stage.BETWEEN || lot.stage == Lot.Stage.STUCK) {
                requireNonNull(routes).direct(lot);
                changePlace(lot);
            }
        }
        return machineRows;
    }

    /** A waiting lot moves to its new machine's buffer if that has room, and otherwise stays where it is. */
    private void changePlace(Lot lot) {
        int old = lot.place;
        MachineProcess next = machines.get(lot.machine);
        if (lot.stage == Lot.Stage.BETWEEN && lot.step > 0 && old != next.buffer && takePlace(lot, next)) {
            lot.place = next.buffer;
            if (old >= 0) {
                floor.buffers.get(old).addLots(-1, lot.job.name());
            }
        }
    }

    Snapshot.JobState state(int job) {
        Lot lot = lot(job);
        return switch (lot.stage) {
            case UNRELEASED -> new Snapshot.JobState(0, lot.job.release(), floor.now());
            case IN_WORK -> {
                long end = machines.get(lot.machine).freeAt();
                yield new Snapshot.JobState(
                        lot.step + 1, end + lot.job.steps().get(lot.step).transfer(), end);
            }
            case SCRAPPED, CANCELLED -> new Snapshot.JobState(lot.job.steps().size(), floor.now(), floor.now());
            case STUCK -> new Snapshot.JobState(lot.step, floor.now() + lot.travel(), lot.finishedAt);
            case DONE -> new Snapshot.JobState(lot.step, lot.finishedAt, lot.finishedAt);
            case BETWEEN -> new Snapshot.JobState(lot.step, Math.max(floor.now(), lot.arrivesAt), lot.finishedAt);
        };
    }

    void arm() {
        machines.forEach(ResourceProcess::arm);
        arrivals.arm();
        spoilage.arm();
        scheduleRelease();
    }

    private void scheduleRelease() {
        if (released < floor.index.releases.length) {
            floor.clock.at(
                    floor.index
                            .production
                            .jobs()
                            .get(floor.index.releases[released])
                            .release(),
                    Phase.FINISH,
                    this::releaseNext);
        }
    }

    private void releaseNext() {
        release(lot(floor.index.releases[released++]));
        floor.requestSettling();
        scheduleRelease();
    }

    private void release(Lot lot) {
        lot.stage = Lot.Stage.BETWEEN;
        lot.finishedAt = floor.now();
        lot.arrivesAt = floor.now();
        if (lot.job.steps().isEmpty()) {
            end(lot);
        } else {
            unrouted.add(lot);
        }
    }

    void finished(MachineProcess machine, Lot lot) {
        Job.Step step = lot.job.steps().get(lot.step++);
        lot.quantity *= 1 - step.loss();
        lot.finishedAt = floor.now();
        if (lot.step == lot.job.steps().size()) {
            machine.release(lot);
            end(lot);
            return;
        }
        if (step.spoils()) {
            spoilage.add(floor.now() + step.maxWait(), lot);
        }
        if (queue == null) {
            lot.stage = Lot.Stage.STUCK;
            lot.stuckOn = machine.index;
            unrouted.add(lot);
        } else {
            lot.stage = Lot.Stage.BETWEEN;
            machine.release(lot);
            arrivals.add(floor.now() + step.transfer(), lot);
        }
    }

    private void end(Lot lot) {
        lot.stage = Lot.Stage.DONE;
        lot.finishedAt = floor.now() + lot.job.lastTransfer();
        for (int job : floor.index.successors.getOrDefault(lot.job.name(), List.of())) {
            Lot whole = lot(job);
            List<Lot> parts = whole.job.after().stream()
                    .map(part -> lot(FactoryIndex.index(floor.index.jobs, part)))
                    .toList();
            if (parts.stream().allMatch(part -> part.stage == Lot.Stage.DONE)) {
                arrivals.add(
                        parts.stream().mapToLong(part -> part.finishedAt).reduce(whole.job.release(), Math::max),
                        whole);
            }
        }
    }

    /** {@code resource} is the machine whose stop has cost the lot; it is empty if the lot has spoiled. */
    void scrap(Lot lot, String resource) {
        if (floor.log != null) {
            floor.log.scraps.add(new ProductionLog.Scrap(
                    floor.now(),
                    resource,
                    lot.job.name(),
                    lot.step,
                    lot.quantity,
                    lot.quantity * lot.job.values().perUnit()));
        }
        if (queue != null) {
            queue.leave(lot);
        }
        if (lot.place >= 0) {
            leavePlace(lot);
        }
        stuck.remove(lot);
        lot.quantity = 0;
        lose(lot, Lot.Stage.SCRAPPED);
    }

    private void lose(Lot lot, Lot.Stage stage) {
        lot.stage = stage;
        for (MachineProcess machine : machines) {
            if (machine.held.stream().anyMatch(row -> row.job() == lot.index)) {
                machine.release(lot);
            }
        }
        floor.index.successors.getOrDefault(lot.job.name(), List.of()).stream()
                .map(this::lot)
                .filter(whole -> !whole.isLost())
                .forEach(whole -> lose(whole, Lot.Stage.CANCELLED));
        floor.requestSettling();
    }

    /** Comes after the starts of an instant, since work that begins just at the limit is in time. */
    private void spoil() {
        for (LotTimer.Entry due = spoilage.due(); due != null; due = spoilage.due()) {
            Lot lot = lot(due.job());
            boolean inHand = lot.stage == Lot.Stage.IN_WORK;
            if (lot.step == due.step()
                    && !lot.isLost()
                    && !(inHand && machines.get(lot.machine).workBegun())) {
                if (inHand) {
                    machines.get(lot.machine).logScrap(lot.job.name());
                }
                scrap(lot, "");
            }
        }
        spoilage.arm();
    }

    private void arrive() {
        for (LotTimer.Entry due = arrivals.due(); due != null; due = arrivals.due()) {
            Lot lot = lot(due.job());
            if (lot.stage == Lot.Stage.UNRELEASED) {
                release(lot);
            } else if (!lot.isLost()) {
                unrouted.add(lot);
            }
        }
        arrivals.arm();
    }

    void stir(MachineProcess machine) {
        if (!machine.queued) {
            machine.queued = true;
            stirred.add(machine);
        }
        floor.requestSettling();
    }

    /** Lets every lot move that can, and then, if allowed, every machine start that can. */
    void settle(boolean mayStart) {
        arrive();
        if (queue == null) {
            route();
            claimAndMove();
        } else {
            unrouted.forEach(queue::join);
            unrouted.clear();
            if (mayStart) {
                queue.serve(List.copyOf(stirred), machines);
            }
        }
        // A stop that scraps a lot stirs machines again, and those get a settling of their own.
        List<MachineProcess> settled = List.copyOf(stirred);
        stirred.clear();
        floor.settled();
        for (MachineProcess machine : settled) {
            machine.queued = false;
            if (mayStart) {
                machine.startIfReady();
            }
            machine.refresh();
        }
        if (mayStart && stirred.isEmpty()) {
            spoil();
        }
    }

    private void claimAndMove() {
        int claimed = 0;
        do {
            while (claimed < stirred.size()) {
                claim(stirred.get(claimed++));
            }
        } while (moveOneStuckLot());
    }

    private void route() {
        if (unrouted.size() > 1) {
            unrouted.sort(Comparator.comparingInt(lot -> lot.index));
        }
        for (Lot lot : unrouted) {
            if (routes == null) {
                FirstCome.assign(floor, lot);
            } else {
                routes.direct(lot);
            }
            stir(machines.get(lot.machine));
            if (lot.stage == Lot.Stage.STUCK) {
                stuck.add(lot);
            }
        }
        if (stuck.size() > 1 && !unrouted.isEmpty()) {
            stuck.sort(FINISHED_FIRST);
        }
        unrouted.clear();
    }

    private void claim(MachineProcess machine) {
        machine.claimNext();
        for (QueuedStep row : machine.blocked ? List.<QueuedStep>of() : machine.held) {
            Lot lot = lot(row.job());
            if (lot.place >= 0 && machine.hasClaimed(lot)) {
                leavePlace(lot);
            }
        }
    }

    private void leavePlace(Lot lot) {
        floor.buffers.get(lot.place).addLots(-1, lot.job.name());
        lot.place = -1;
    }

    private boolean moveOneStuckLot() {
        for (int i = 0; i < stuck.size(); i++) {
            Lot lot = stuck.get(i);
            MachineProcess next = machines.get(lot.machine);
            if (next.hasClaimed(lot) || next.keeps(lot) || takePlace(lot, next)) {
                stuck.remove(i);
                lot.stage = Lot.Stage.BETWEEN;
                lot.arrivesAt = floor.now() + lot.travel();
                MachineProcess left = machines.get(lot.stuckOn);
                left.release(lot);
                claim(left);
                stir(next);
                return true;
            }
        }
        return false;
    }

    boolean takePlace(Lot lot, MachineProcess next) {
        if (next.buffer < 0) {
            return true;
        }
        BufferLevel buffer = floor.buffers.get(next.buffer);
        if (!buffer.hasRoomFor(1)) {
            return false;
        }
        buffer.addLots(1, lot.job.name());
        lot.place = next.buffer;
        return true;
    }

    List<ProductionLog.JobOutcome> outcomes() {
        return IntStream.range(0, byJob.length)
                .mapToObj(this::lot)
                .map(lot -> new ProductionLog.JobOutcome(
                        lot.job.name(),
                        lot.stage == Lot.Stage.DONE && lot.finishedAt <= floor.now() ? lot.finishedAt : Ticks.NEVER,
                        lot.quantity,
                        lot.step,
                        lot.stage == Lot.Stage.SCRAPPED))
                .toList();
    }
}
