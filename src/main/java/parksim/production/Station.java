package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.model.Fault;
import parksim.model.Ticks;

/** A machine at work. It holds one lot at most, from claiming it until the lot leaves. */
final class Station extends Worker {
    final int index;
    /** The buffer where lots wait for it, or -1. */
    final int buffer;
    /** With a plan, shared between copies and never changed. */
    List<Row> rows = new ArrayList<>();

    int nextRow;
    /** The row whose lot it has claimed, is working on, or is blocked by. */
    @Nullable
    Row held;

    boolean blocked;
    boolean queued;

    Station(Floor floor, int index, List<Fault> faults, @Nullable Chance chance) {
        super(floor, floor.layout.production.machines().get(index), faults, chance);
        this.index = index;
        String name = floor.layout.production.machines().get(index).buffer();
        buffer = name == null ? -1 : Layout.index(floor.layout.buffers, name);
    }

    Station(Floor floor, Station other, boolean sharesRows) {
        super(floor, other);
        index = other.index;
        buffer = other.buffer;
        rows = sharesRows ? other.rows : new ArrayList<>(other.rows);
        nextRow = other.nextRow;
        held = other.held;
        blocked = other.blocked;
    }

    void claimNext() {
        if (held == null && nextRow < rows.size()) {
            held = rows.get(nextRow++);
        }
    }

    boolean awaitsLot() {
        return held != null && !busy() && !blocked;
    }

    void unclaim() {
        if (awaitsLot()) {
            held = null;
            nextRow--;
        }
    }

    boolean hasClaimed(Lot lot) {
        return held != null && held.job() == lot.index && held.step() == lot.step;
    }

    /** Whether its next row is the very lot that it has just finished. */
    boolean keeps(Lot lot) {
        return lot.stuckOn == index && lot.machine == index && lot.row == nextRow;
    }

    void startIfReady() {
        Row row = held;
        if (row == null || busy() || blocked || !reached(row.start()) || !isHere(row) || !able()) {
            return;
        }
        Lot lot = floor.shop.lot(row.job());
        lot.stage = Lot.Stage.IN_WORK;
        long nominal = row.mode().time();
        long work = vary(nominal, lot.job.name(), row.step());
        begin(
                work,
                () -> new ProductionLog.Operation(
                        name(),
                        nextRow - 1,
                        lot.job.name(),
                        row.step(),
                        row.start(),
                        floor.now(),
                        Ticks.NEVER,
                        nominal,
                        work,
                        1,
                        1));
    }

    private boolean isHere(Row row) {
        Lot lot = floor.shop.lot(row.job());
        return lot.stage == Lot.Stage.BETWEEN && lot.step == row.step() && reached(lot.arrivesAt);
    }

    @Override
    void finished() {
        blocked = true;
        floor.shop.finished(this, floor.shop.lot(requireNonNull(held).job()));
    }

    @Override
    Status wish() {
        Row row = held;
        if (row == null || (!busy() && !blocked && row.start() > floor.now())) {
            return Status.IDLE;
        }
        Activity activity = blocked ? Activity.BLOCKED : busy() || isHere(row) ? Activity.WORKING : Activity.STARVED;
        return new Status(
                activity, floor.layout.production.jobs().get(row.job()).name(), row.step(), 1, 1);
    }

    @Override
    Map<String, Double> workingKw() {
        return requireNonNull(held).mode().kw();
    }

    @Override
    List<Worker> awaited() {
        Lot lot = floor.shop.lot(requireNonNull(held).job());
        if (blocked) {
            Station next = floor.shop.stations.get(lot.machine);
            return floor.shop.stations.stream()
                    .filter(other -> other.index == next.index || other.buffer == next.buffer)
                    .<Worker>map(other -> other)
                    .toList();
        }
        boolean underWay =
                lot.stage == Lot.Stage.UNRELEASED || (lot.stage == Lot.Stage.BETWEEN && lot.arrivesAt > floor.now());
        if (underWay || lot.step == held.step()) {
            return List.of();
        }
        return List.of(floor.shop.stations.get(lot.stage == Lot.Stage.STUCK ? lot.stuckOn : lot.machine));
    }

    @Override
    void stir() {
        floor.shop.stir(this);
    }

    @Override
    boolean hasWorkLeft() {
        return held != null;
    }
}
