package parksim.production;

import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.chance.Health;
import parksim.kernel.Phase;
import parksim.model.Fault;
import parksim.model.Plan;
import parksim.model.Ticks;
import parksim.model.Transfer;

/** A transfer at work. */
final class Carrier {
    final Transfer transfer;
    final Health health;

    private final Floor floor;
    private final int from;
    private final int to;
    private final ArrayDeque<Cargo> travelling = new ArrayDeque<>();
    private List<Plan.Shipment> rows = List.of();
    private int row;
    private long hour = -1;
    private double sentThisHour;
    private long wakeAt = -1;
    private long faultCheckAt = -1;

    private record Cargo(long arrives, double quantity) {}

    Carrier(Floor floor, Transfer transfer, List<Fault> faults, @Nullable Chance chance) {
        this(floor, transfer, new Health(transfer, faults, chance));
    }

    Carrier(Floor floor, Carrier other) {
        this(floor, other.transfer, new Health(other.health));
        travelling.addAll(other.travelling);
        rows = other.rows;
        row = other.row;
        hour = other.hour;
        sentThisHour = other.sentThisHour;
    }

    private Carrier(Floor floor, Transfer transfer, Health health) {
        this.floor = floor;
        this.transfer = transfer;
        this.health = health;
        from = Layout.index(floor.layout.buffers, transfer.from());
        to = Layout.index(floor.layout.buffers, transfer.to());
    }

    /** Keeps the rows already sent, puts its share of the new ones after them, and returns them all. */
    List<Plan.Shipment> follow(List<Plan.Shipment> shipments) {
        rows = Stream.concat(rows.stream().limit(row), shipments.stream().filter(shipment -> shipment.transfer()
                        .equals(transfer.name())))
                .toList();
        return rows;
    }

    List<Snapshot.Delivery> deliveries() {
        return travelling.stream()
                .map(cargo -> new Snapshot.Delivery(to, cargo.arrives(), cargo.quantity() * (1 - transfer.loss())))
                .toList();
    }

    void arm() {
        travelling.forEach(cargo -> floor.clock.at(cargo.arrives(), Phase.FINISH, floor.mill::stir));
        scheduleFaultCheck(floor.now());
    }

    private void scheduleFaultCheck(long time) {
        faultCheckAt = time;
        if (time < Ticks.NEVER) {
            floor.clock.at(time, Phase.FAULT, this::checkFaults);
        }
    }

    private void checkFaults() {
        health.wear(faultCheckAt, true);
        floor.noteFaults(health);
        floor.mill.stir();
        scheduleFaultCheck(Math.min(health.nextChange(faultCheckAt, Ticks.NEVER), health.failsAt(true)));
    }

    /** Unloads what has arrived and sends what is due. Returns whether anything moved. */
    boolean move() {
        boolean moved = false;
        while (!travelling.isEmpty() && travelling.getFirst().arrives() <= floor.now()) {
            floor.stocks.get(to).put(travelling.removeFirst().quantity() * (1 - transfer.loss()), transfer.name());
            moved = true;
        }
        if (isDown()) {
            return moved;
        }
        double stock = floor.stocks.get(from).available();
        if (transfer.automatic() && stock > Stock.DUST) {
            send(stock, Plan.UNTIMED);
            return true;
        }
        if (row < rows.size() && isDue(rows.get(row)) && stock >= rows.get(row).quantity() * (1 - Stock.DUST)) {
            send(rows.get(row).quantity(), rows.get(row).start());
            return true;
        }
        return moved;
    }

    private boolean isDown() {
        return health.share(floor.now(), Ticks.NEVER) == 0;
    }

    /** Rows that ran late wait for the next hour rather than exceed the hourly limit together. */
    private boolean isDue(Plan.Shipment shipment) {
        boolean overLimit = hour == floor.now() / Ticks.HOUR
                && sentThisHour + shipment.quantity() > transfer.maxPerH() * (1 + Stock.DUST);
        long earliest = Math.max(shipment.start(), overLimit ? (hour + 1) * Ticks.HOUR : 0);
        if (earliest > floor.now() && earliest != wakeAt) {
            wakeAt = earliest;
            floor.clock.at(earliest, Phase.FINISH, floor.mill::stir);
        }
        return earliest <= floor.now();
    }

    private void send(double quantity, long planned) {
        long now = floor.now();
        floor.stocks.get(from).take(quantity, transfer.name());
        sentThisHour = quantity + (hour == now / Ticks.HOUR ? sentThisHour : 0);
        hour = now / Ticks.HOUR;
        travelling.addLast(new Cargo(now + transfer.delay(), quantity));
        if (transfer.delay() > 0) {
            floor.clock.at(now + transfer.delay(), Phase.FINISH, floor.mill::stir);
        }
        if (floor.journal != null) {
            floor.journal.departures.add(
                    new ProductionLog.Departure(transfer.name(), row, planned, now, now + transfer.delay(), quantity));
        }
        row++;
    }

    boolean mayStillSend() {
        return transfer.automatic() || row < rows.size();
    }

    /** Whether time alone will make it move something at the given end. */
    boolean hasMoveAhead(boolean atDestination) {
        boolean waitsForTime = mayStillSend() && (isDown() || wakeAt > floor.now());
        return waitsForTime || (atDestination && !travelling.isEmpty());
    }
}
