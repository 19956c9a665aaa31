package parksim.production;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.model.Fault;
import parksim.model.Plan;
import parksim.model.Transfer;

/** Moves material between workshops, buffers and transfers. */
final class Mill {
    final List<Line> lines = new ArrayList<>();
    final List<Carrier> carriers = new ArrayList<>();

    private final Floor floor;
    /** Who gets scarce stock first: the higher priority, then the model's order. */
    private final List<Line> byPriority;

    private boolean stirred;

    Mill(Floor floor, List<Fault> faults, @Nullable Chance chance) {
        this.floor = floor;
        floor.layout.production.workshops().forEach(workshop -> lines.add(new Line(floor, workshop, faults, chance)));
        floor.layout
                .production
                .transfers()
                .forEach(transfer -> carriers.add(new Carrier(floor, transfer, faults, chance)));
        byPriority = byPriority(lines);
    }

    Mill(Floor floor, Mill other) {
        this.floor = floor;
        other.lines.forEach(line -> lines.add(new Line(floor, line)));
        other.carriers.forEach(carrier -> carriers.add(new Carrier(floor, carrier)));
        byPriority = byPriority(lines);
    }

    private static List<Line> byPriority(List<Line> lines) {
        return lines.stream()
                .sorted(Comparator.comparingInt(line -> -line.workshop.traits().priority()))
                .toList();
    }

    /** Returns the rows begun and the new ones together. */
    Plan follow(Plan plan) {
        List<Plan.Shift> shifts = new ArrayList<>();
        List<Plan.Shipment> shipments = new ArrayList<>();
        lines.forEach(line -> shifts.addAll(line.follow(plan.shifts())));
        carriers.forEach(carrier -> shipments.addAll(carrier.follow(plan.shipments())));
        return new Plan(List.of(), shifts, shipments);
    }

    void arm() {
        lines.forEach(Worker::arm);
        carriers.forEach(Carrier::arm);
    }

    void stir() {
        stirred = true;
        floor.requestSettling();
    }

    /** A cycle runs short only once nothing else can move or start, since that might bring it more stock. */
    void settle(boolean mayStart) {
        if (!stirred) {
            return;
        }
        stirred = false;
        do {
            moveAll();
        } while (mayStart && (startOne(false) || startOne(true)));
        for (Line line : lines) {
            line.refresh();
        }
    }

    private void moveAll() {
        boolean moved;
        do {
            moved = false;
            for (Line line : byPriority) {
                moved |= line.deliver();
            }
            for (Carrier carrier : carriers) {
                moved |= carrier.move();
            }
        } while (moved);
    }

    private boolean startOne(boolean mayRunShort) {
        for (Line line : byPriority) {
            if (line.start(mayRunShort)) {
                return true;
            }
        }
        return false;
    }

    /** The workshops that could fill, or empty, a buffer, also through transfers. None if time alone will do it. */
    List<Worker> partners(String buffer, boolean toFill) {
        List<String> reach = new ArrayList<>(List.of(buffer));
        for (int i = 0; i < reach.size(); i++) {
            for (Carrier carrier : carriers) {
                Transfer transfer = carrier.transfer;
                if (!(toFill ? transfer.to() : transfer.from()).equals(reach.get(i))) {
                    continue;
                }
                if (carrier.hasMoveAhead(toFill)) {
                    return List.of();
                }
                if (toFill && carrier.mayStillSend() && !reach.contains(transfer.from())) {
                    reach.add(transfer.from());
                }
            }
        }
        return lines.stream()
                .filter(line ->
                        reach.stream().anyMatch((toFill ? line.workshop.makes() : line.workshop.takes())::containsKey))
                .<Worker>map(line -> line)
                .toList();
    }
}
