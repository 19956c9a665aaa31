package parksim.production;

import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.chance.FaultState;
import parksim.kernel.Phase;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.factory.Plan;
import parksim.model.factory.Transfer;
import parksim.production.log.ProductionLog;
import parksim.production.log.Snapshot;

/** A transfer at work. */
final class TransferProcess {
    final Transfer model;
    final FaultState faultState;

    private final Floor floor;
    private final int from;
    private final int to;
    private final ArrayDeque<Cargo> travelling = new ArrayDeque<>();
    private List<Plan.TransferRow> rows = List.of();
    private int row;
    private long hour = -1;
    private double sentThisHour;
    private long wakeAt = -1;
    private long faultCheckAt = -1;

    private record Cargo(long arrives, double quantity) {}

    TransferProcess(Floor floor, Transfer transfer, List<Fault> faults, @Nullable Chance chance) {
        this(floor, transfer, new FaultState(transfer, faults, chance));
    }

    TransferProcess(Floor floor, TransferProcess other) {
        this(floor, other.model, new FaultState(other.faultState));
        travelling.addAll(other.travelling);
        rows = other.rows;
        row = other.row;
        hour = other.hour;
        sentThisHour = other.sentThisHour;
    }

    private TransferProcess(Floor floor, Transfer transfer, FaultState faultState) {
        this.floor = floor;
        this.model = transfer;
        this.faultState = faultState;
        from = FactoryIndex.index(floor.index.buffers, transfer.from());
        to = FactoryIndex.index(floor.index.buffers, transfer.to());
    }

    /** Keeps the rows already sent, puts its share of the new ones after them, and returns them all. */
    List<Plan.TransferRow> follow(List<Plan.TransferRow> transferRows) {
        rows = Stream.concat(rows.stream().limit(row), transferRows.stream().filter(transferRow -> transferRow
                        .transfer()
                        .equals(model.name())))
                .toList();
        return rows;
    }

    List<Snapshot.Delivery> deliveries() {
        return travelling.stream()
                .map(cargo -> new Snapshot.Delivery(to, cargo.arrives(), cargo.quantity() * (1 - model.loss())))
                .toList();
    }

    void arm() {
        travelling.forEach(cargo -> floor.clock.at(cargo.arrives(), Phase.FINISH, floor.material::stir));
        scheduleFaultCheck(floor.now());
    }

    private void scheduleFaultCheck(long time) {
        faultCheckAt = time;
        if (time < Ticks.NEVER) {
            floor.clock.at(time, Phase.FAULT, this::checkFaults);
        }
    }

    private void checkFaults() {
        faultState.wear(faultCheckAt, true);
        floor.noteFaults(faultState);
        floor.material.stir();
        scheduleFaultCheck(Math.min(faultState.nextChange(faultCheckAt, Ticks.NEVER), faultState.failsAt(true)));
    }

    /** Unloads what has arrived and sends what is due. Returns whether anything moved. */
    boolean move() {
        boolean moved = false;
        while (!travelling.isEmpty() && travelling.getFirst().arrives() <= floor.now()) {
            floor.buffers.get(to).put(travelling.removeFirst().quantity() * (1 - model.loss()), model.name());
            moved = true;
        }
        if (isDown()) {
            return moved;
        }
        double stock = floor.buffers.get(from).available();
        if (model.automatic() && stock > BufferLevel.TOLERANCE) {
            send(stock, Plan.UNTIMED);
            return true;
        }
        if (row < rows.size()
                && isDue(rows.get(row))
                && stock >= rows.get(row).quantity() * (1 - BufferLevel.TOLERANCE)) {
            send(rows.get(row).quantity(), rows.get(row).start());
            return true;
        }
        return moved;
    }

    private boolean isDown() {
        return faultState.share(floor.now(), Ticks.NEVER) == 0;
    }

    /** Rows that ran late wait for the next hour rather than exceed the hourly limit together. */
    private boolean isDue(Plan.TransferRow transferRow) {
        boolean overLimit = hour == floor.now() / Ticks.HOUR
                && sentThisHour + transferRow.quantity() > model.maxPerH() * (1 + BufferLevel.TOLERANCE);
        long earliest = Math.max(transferRow.start(), overLimit ? (hour + 1) * Ticks.HOUR : 0);
        if (earliest > floor.now() && earliest != wakeAt) {
            wakeAt = earliest;
            floor.clock.at(earliest, Phase.FINISH, floor.material::stir);
        }
        return earliest <= floor.now();
    }

    private void send(double quantity, long planned) {
        long now = floor.now();
        floor.buffers.get(from).take(quantity, model.name());
        sentThisHour = quantity + (hour == now / Ticks.HOUR ? sentThisHour : 0);
        hour = now / Ticks.HOUR;
        travelling.addLast(new Cargo(now + model.delay(), quantity));
        if (model.delay() > 0) {
            floor.clock.at(now + model.delay(), Phase.FINISH, floor.material::stir);
        }
        if (floor.log != null) {
            floor.log.departures.add(
                    new ProductionLog.Departure(model.name(), row, planned, now, now + model.delay(), quantity));
        }
        row++;
    }

    boolean mayStillSend() {
        return model.automatic() || row < rows.size();
    }

    /** Whether time alone will make it move something at the given end. */
    boolean hasMoveAhead(boolean atDestination) {
        boolean waitsForTime = mayStillSend() && (isDown() || wakeAt > floor.now());
        return waitsForTime || (atDestination && !travelling.isEmpty());
    }
}
