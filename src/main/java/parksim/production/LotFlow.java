package parksim.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.kernel.Phase;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;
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
    /** The machine and row of each job's steps; null without a plan. */
    private int @Nullable [][] routes;

    private int released;

    LotFlow(Floor floor, List<Fault> faults, @Nullable Chance chance) {
        this.floor = floor;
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
        released = other.released;
        other.machines.forEach(machine -> machines.add(new MachineProcess(floor, machine, routes != null)));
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

    /** Gives the machines their rows, and returns the routes. */
    int[][] follow(List<Plan.MachineRow> machineRows) {
        List<Job> jobs = floor.index.production.jobs();
        int[][] newRoutes = new int[jobs.size()][];
        Arrays.setAll(newRoutes, job -> new int[2 * jobs.get(job).steps().size()]);
        for (MachineProcess machine : machines) {
            machine.rows = new ArrayList<>();
        }
        for (Plan.MachineRow machineRow : machineRows) {
            int job = FactoryIndex.index(floor.index.jobs, machineRow.job());
            MachineProcess machine = machines.get(FactoryIndex.index(floor.index.machines, machineRow.machine()));
            newRoutes[job][2 * machineRow.step()] = machine.index;
            newRoutes[job][2 * machineRow.step() + 1] = machine.rows.size();
            Job.Mode mode = jobs.get(job)
                    .steps()
                    .get(machineRow.step())
                    .on(machineRow.machine())
                    .orElseThrow();
            machine.rows.add(new QueuedStep(job, machineRow.step(), mode, machineRow.start(), 0));
        }
        routes = newRoutes;
        return newRoutes;
    }

    /** Keeps the rows that have begun, puts the new ones after them, and returns them all. */
    List<Plan.MachineRow> replan(List<Plan.MachineRow> rest) {
        List<Plan.MachineRow> machineRows = new ArrayList<>();
        for (MachineProcess machine : machines) {
            machine.unclaim();
            machine.rows
                    .subList(0, machine.nextRow)
                    .forEach(row -> machineRows.add(new Plan.MachineRow(
                            machine.name(), row.start(), lot(row.job()).job.name(), row.step())));
            stir(machine);
        }
        machineRows.addAll(rest);
        int[][] newRoutes = follow(machineRows);
        for (int job = 0; job < byJob.length; job++) {
            Lot lot = lot(job);
            if (lot.stage == Lot.Stage.BETWEEN || lot.stage == Lot.Stage.STUCK) {
                lot.machine = newRoutes[job][2 * lot.step];
                lot.row = newRoutes[job][2 * lot.step + 1];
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
            case UNRELEASED -> new Snapshot.JobState(0, lot.job.release());
            case IN_WORK ->
                new Snapshot.JobState(
                        lot.step + 1,
                        machines.get(lot.machine).knownEnd()
                                + lot.job.steps().get(lot.step).transfer());
            case STUCK -> new Snapshot.JobState(lot.step, floor.now() + lot.travel());
            default -> new Snapshot.JobState(lot.step, Math.max(floor.now(), lot.arrivesAt));
        };
    }

    void arm() {
        machines.forEach(ResourceProcess::arm);
        scheduleRelease();
    }

    private void scheduleRelease() {
        if (released < byJob.length) {
            floor.clock.at(
                    floor.index
                            .production
                            .jobs()
                            .get(floor.index.releases[released])
                            .release(),
                    Phase.FINISH,
                    this::release);
        }
    }

    private void release() {
        Lot lot = lot(floor.index.releases[released++]);
        lot.stage = Lot.Stage.BETWEEN;
        lot.finishedAt = floor.now();
        lot.arrivesAt = floor.now();
        unrouted.add(lot);
        floor.requestSettling();
        scheduleRelease();
    }

    void finished(MachineProcess machine, Lot lot) {
        lot.quantity *= 1 - lot.job.steps().get(lot.step).loss();
        lot.finishedAt = floor.now();
        if (++lot.step == lot.job.steps().size()) {
            lot.stage = Lot.Stage.DONE;
            vacate(machine);
        } else {
            lot.stage = Lot.Stage.STUCK;
            lot.stuckOn = machine.index;
            unrouted.add(lot);
        }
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
        route();
        int claimed = 0;
        do {
            while (claimed < stirred.size()) {
                claim(stirred.get(claimed++));
            }
        } while (moveOneStuckLot());
        for (MachineProcess machine : stirred) {
            machine.queued = false;
            if (mayStart) {
                machine.startIfReady();
            }
            machine.refresh();
        }
        stirred.clear();
    }

    private void route() {
        if (unrouted.size() > 1) {
            unrouted.sort(Comparator.comparingInt(lot -> lot.index));
        }
        for (Lot lot : unrouted) {
            if (routes == null) {
                FirstCome.assign(floor, lot);
            } else {
                lot.machine = routes[lot.index][2 * lot.step];
                lot.row = routes[lot.index][2 * lot.step + 1];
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
        if (machine.held != null && !machine.blocked) {
            Lot lot = lot(machine.held.job());
            if (lot.place >= 0 && machine.hasClaimed(lot)) {
                floor.buffers.get(lot.place).addLots(-1, lot.job.name());
                lot.place = -1;
            }
        }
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
                vacate(left);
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

    private void vacate(MachineProcess machine) {
        machine.held = null;
        machine.blocked = false;
        stir(machine);
    }

    List<ProductionLog.JobOutcome> outcomes() {
        return IntStream.range(0, byJob.length)
                .mapToObj(this::lot)
                .map(lot -> new ProductionLog.JobOutcome(
                        lot.job.name(),
                        lot.stage == Lot.Stage.DONE ? lot.finishedAt : Ticks.NEVER,
                        lot.quantity,
                        lot.step))
                .toList();
    }
}
