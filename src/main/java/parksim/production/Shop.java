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
import parksim.model.Job;
import parksim.model.Plan;
import parksim.model.Ticks;

/** Moves lots from machine to machine, through the places of their buffers. */
final class Shop {
    private static final Comparator<Lot> FINISHED_FIRST = Comparator.<Lot>comparingLong(lot -> lot.finishedAt)
            .thenComparingInt(lot -> lot.row)
            .thenComparingInt(lot -> lot.index);

    final List<Station> stations = new ArrayList<>();

    private final Floor floor;
    /** A copy takes a lot over from its origin when it first needs it, so that copying costs little. */
    private final @Nullable Lot[] lots;

    private final @Nullable Shop origin;
    private final List<Lot> stuck = new ArrayList<>();
    private final List<Lot> unrouted = new ArrayList<>();
    private final List<Station> stirred = new ArrayList<>();
    /** The machine and row of each job's steps; null without a plan. */
    private int @Nullable [][] routes;

    private int released;

    Shop(Floor floor, List<Fault> faults, @Nullable Chance chance) {
        this.floor = floor;
        origin = null;
        lots = new Lot[floor.layout.jobs.size()];
        for (int i = 0; i < floor.layout.machines.size(); i++) {
            stations.add(new Station(floor, i, faults, chance));
        }
    }

    /** The other shop must stand still while this one is in use. */
    Shop(Floor floor, Shop other) {
        this.floor = floor;
        origin = other;
        lots = new Lot[other.lots.length];
        routes = other.routes;
        released = other.released;
        other.stations.forEach(station -> stations.add(new Station(floor, station, routes != null)));
        other.stuck.forEach(lot -> stuck.add(lot(lot.index)));
        other.unrouted.forEach(lot -> unrouted.add(lot(lot.index)));
    }

    Lot lot(int job) {
        Lot lot = lots[job];
        if (lot == null) {
            Lot known = origin == null ? null : origin.peek(job);
            lot = known == null ? new Lot(floor.layout.production.jobs().get(job), job) : new Lot(known);
            lots[job] = lot;
        }
        return lot;
    }

    private @Nullable Lot peek(int job) {
        return lots[job] != null || origin == null ? lots[job] : origin.peek(job);
    }

    /** Gives the machines their rows, and returns the routes. */
    int[][] follow(List<Plan.Task> tasks) {
        List<Job> jobs = floor.layout.production.jobs();
        int[][] newRoutes = new int[jobs.size()][];
        Arrays.setAll(newRoutes, job -> new int[2 * jobs.get(job).steps().size()]);
        for (Station station : stations) {
            station.rows = new ArrayList<>();
        }
        for (Plan.Task task : tasks) {
            int job = Layout.index(floor.layout.jobs, task.job());
            Station station = stations.get(Layout.index(floor.layout.machines, task.machine()));
            newRoutes[job][2 * task.step()] = station.index;
            newRoutes[job][2 * task.step() + 1] = station.rows.size();
            Job.Mode mode =
                    jobs.get(job).steps().get(task.step()).on(task.machine()).orElseThrow();
            station.rows.add(new Row(job, task.step(), mode, task.start(), 0));
        }
        routes = newRoutes;
        return newRoutes;
    }

    /** Keeps the rows that have begun, puts the new ones after them, and returns them all. */
    List<Plan.Task> replan(List<Plan.Task> rest) {
        List<Plan.Task> tasks = new ArrayList<>();
        for (Station station : stations) {
            station.unclaim();
            station.rows
                    .subList(0, station.nextRow)
                    .forEach(row -> tasks.add(new Plan.Task(
                            station.name(), row.start(), lot(row.job()).job.name(), row.step())));
            stir(station);
        }
        tasks.addAll(rest);
        int[][] newRoutes = follow(tasks);
        for (int job = 0; job < lots.length; job++) {
            Lot lot = lot(job);
            if (lot.stage == Lot.Stage.BETWEEN || lot.stage == Lot.Stage.STUCK) {
                lot.machine = newRoutes[job][2 * lot.step];
                lot.row = newRoutes[job][2 * lot.step + 1];
                changePlace(lot);
            }
        }
        return tasks;
    }

    /** A waiting lot moves to its new machine's buffer if that has room, and otherwise stays where it is. */
    private void changePlace(Lot lot) {
        int old = lot.place;
        Station next = stations.get(lot.machine);
        if (lot.stage == Lot.Stage.BETWEEN && lot.step > 0 && old != next.buffer && takePlace(lot, next)) {
            lot.place = next.buffer;
            if (old >= 0) {
                floor.stocks.get(old).addLots(-1, lot.job.name());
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
                        stations.get(lot.machine).knownEnd()
                                + lot.job.steps().get(lot.step).transfer());
            case STUCK -> new Snapshot.JobState(lot.step, floor.now() + lot.travel());
            default -> new Snapshot.JobState(lot.step, Math.max(floor.now(), lot.arrivesAt));
        };
    }

    void arm() {
        stations.forEach(Worker::arm);
        scheduleRelease();
    }

    private void scheduleRelease() {
        if (released < lots.length) {
            floor.clock.at(
                    floor.layout
                            .production
                            .jobs()
                            .get(floor.layout.releases[released])
                            .release(),
                    Phase.FINISH,
                    this::release);
        }
    }

    private void release() {
        Lot lot = lot(floor.layout.releases[released++]);
        lot.stage = Lot.Stage.BETWEEN;
        lot.finishedAt = floor.now();
        lot.arrivesAt = floor.now();
        unrouted.add(lot);
        floor.requestSettling();
        scheduleRelease();
    }

    void finished(Station station, Lot lot) {
        lot.quantity *= 1 - lot.job.steps().get(lot.step).loss();
        lot.finishedAt = floor.now();
        if (++lot.step == lot.job.steps().size()) {
            lot.stage = Lot.Stage.DONE;
            vacate(station);
        } else {
            lot.stage = Lot.Stage.STUCK;
            lot.stuckOn = station.index;
            unrouted.add(lot);
        }
    }

    void stir(Station station) {
        if (!station.queued) {
            station.queued = true;
            stirred.add(station);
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
        for (Station station : stirred) {
            station.queued = false;
            if (mayStart) {
                station.startIfReady();
            }
            station.refresh();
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
            stir(stations.get(lot.machine));
            if (lot.stage == Lot.Stage.STUCK) {
                stuck.add(lot);
            }
        }
        if (stuck.size() > 1 && !unrouted.isEmpty()) {
            stuck.sort(FINISHED_FIRST);
        }
        unrouted.clear();
    }

    private void claim(Station station) {
        station.claimNext();
        if (station.held != null && !station.blocked) {
            Lot lot = lot(station.held.job());
            if (lot.place >= 0 && station.hasClaimed(lot)) {
                floor.stocks.get(lot.place).addLots(-1, lot.job.name());
                lot.place = -1;
            }
        }
    }

    private boolean moveOneStuckLot() {
        for (int i = 0; i < stuck.size(); i++) {
            Lot lot = stuck.get(i);
            Station next = stations.get(lot.machine);
            if (next.hasClaimed(lot) || next.keeps(lot) || takePlace(lot, next)) {
                stuck.remove(i);
                lot.stage = Lot.Stage.BETWEEN;
                lot.arrivesAt = floor.now() + lot.travel();
                Station left = stations.get(lot.stuckOn);
                vacate(left);
                claim(left);
                stir(next);
                return true;
            }
        }
        return false;
    }

    boolean takePlace(Lot lot, Station next) {
        if (next.buffer < 0) {
            return true;
        }
        Stock stock = floor.stocks.get(next.buffer);
        if (!stock.hasRoomFor(1)) {
            return false;
        }
        stock.addLots(1, lot.job.name());
        lot.place = next.buffer;
        return true;
    }

    private void vacate(Station station) {
        station.held = null;
        station.blocked = false;
        stir(station);
    }

    List<ProductionLog.JobOutcome> outcomes() {
        return IntStream.range(0, lots.length)
                .mapToObj(this::lot)
                .map(lot -> new ProductionLog.JobOutcome(
                        lot.job.name(),
                        lot.stage == Lot.Stage.DONE ? lot.finishedAt : Ticks.NEVER,
                        lot.quantity,
                        lot.step))
                .toList();
    }
}
