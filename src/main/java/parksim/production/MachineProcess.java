package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;

/** A machine at work. It holds one lot at most, from claiming it until the lot leaves. */
final class MachineProcess extends ResourceProcess {
    final int index;
    /** The buffer where lots wait for it, or -1. */
    final int buffer;
    /** With a plan, shared between copies and never changed. */
    List<QueuedStep> rows = new ArrayList<>();

    int nextRow;
    /** The row whose lot it has claimed, is working on, or is blocked by. */
    @Nullable
    QueuedStep held;

    boolean blocked;
    boolean queued;

    MachineProcess(Floor floor, int index, List<Fault> faults, @Nullable Chance chance) {
        super(floor, floor.index.production.machines().get(index), faults, chance);
        this.index = index;
        String name = floor.index.production.machines().get(index).buffer();
        buffer = name == null ? -1 : FactoryIndex.index(floor.index.buffers, name);
    }

    MachineProcess(Floor floor, MachineProcess other, boolean sharesRows) {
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
        QueuedStep row = held;
        if (row == null || busy() || blocked || !reached(row.start()) || !isHere(row) || !able()) {
            return;
        }
        Lot lot = floor.lots.lot(row.job());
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

    private boolean isHere(QueuedStep row) {
        Lot lot = floor.lots.lot(row.job());
        return lot.stage == Lot.Stage.BETWEEN && lot.step == row.step() && reached(lot.arrivesAt);
    }

    @Override
    void finished() {
        blocked = true;
        floor.lots.finished(this, floor.lots.lot(requireNonNull(held).job()));
    }

    @Override
    Status wish() {
        QueuedStep row = held;
        if (row == null || (!busy() && !blocked && row.start() > floor.now())) {
            return Status.IDLE;
        }
        Activity activity = blocked ? Activity.BLOCKED : busy() || isHere(row) ? Activity.WORKING : Activity.STARVED;
        return new Status(activity, floor.index.production.jobs().get(row.job()).name(), row.step(), 1, 1);
    }

    @Override
    Map<String, Double> workingKw() {
        return requireNonNull(held).mode().kw();
    }

    @Override
    List<ResourceProcess> awaited() {
        Lot lot = floor.lots.lot(requireNonNull(held).job());
        if (blocked) {
            MachineProcess next = floor.lots.machines.get(lot.machine);
            return floor.lots.machines.stream()
                    .filter(other -> other.index == next.index || other.buffer == next.buffer)
                    .<ResourceProcess>map(other -> other)
                    .toList();
        }
        boolean underWay =
                lot.stage == Lot.Stage.UNRELEASED || (lot.stage == Lot.Stage.BETWEEN && lot.arrivesAt > floor.now());
        if (underWay || lot.step == held.step()) {
            return List.of();
        }
        return List.of(floor.lots.machines.get(lot.stage == Lot.Stage.STUCK ? lot.stuckOn : lot.machine));
    }

    @Override
    void stir() {
        floor.lots.stir(this);
    }

    @Override
    boolean hasWorkLeft() {
        return held != null;
    }
}
