package parksim.production;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.chance.Chance;
import parksim.model.Fault;
import parksim.model.factory.Plan;
import parksim.model.factory.Transfer;

/** Moves material between workshops, buffers and transfers. */
final class MaterialFlow {
    final List<WorkshopProcess> workshops = new ArrayList<>();
    final List<TransferProcess> transfers = new ArrayList<>();

    private final Floor floor;
    /** Who gets scarce stock first: the higher priority, then the model's order. */
    private final List<WorkshopProcess> byPriority;

    private boolean stirred;

    MaterialFlow(Floor floor, List<Fault> faults, @Nullable Chance chance) {
        this.floor = floor;
        floor.index
                .production
                .workshops()
                .forEach(workshop -> workshops.add(new WorkshopProcess(floor, workshop, faults, chance)));
        floor.index
                .production
                .transfers()
                .forEach(transfer -> transfers.add(new TransferProcess(floor, transfer, faults, chance)));
        byPriority = byPriority(workshops);
    }

    MaterialFlow(Floor floor, MaterialFlow other) {
        this.floor = floor;
        other.workshops.forEach(workshop -> workshops.add(new WorkshopProcess(floor, workshop)));
        other.transfers.forEach(transfer -> transfers.add(new TransferProcess(floor, transfer)));
        byPriority = byPriority(workshops);
    }

    private static List<WorkshopProcess> byPriority(List<WorkshopProcess> workshops) {
        return workshops.stream()
                .sorted(Comparator.comparingInt(
                        workshop -> -workshop.model.traits().priority()))
                .toList();
    }

    /** Returns the rows begun and the new ones together. */
    Plan follow(Plan plan) {
        List<Plan.WorkshopRow> workshopRows = new ArrayList<>();
        List<Plan.TransferRow> transferRows = new ArrayList<>();
        workshops.forEach(workshop -> workshopRows.addAll(workshop.follow(plan.workshopRows())));
        transfers.forEach(transfer -> transferRows.addAll(transfer.follow(plan.transferRows())));
        return new Plan(List.of(), workshopRows, transferRows);
    }

    void arm() {
        workshops.forEach(ResourceProcess::arm);
        transfers.forEach(TransferProcess::arm);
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
        for (WorkshopProcess workshop : workshops) {
            workshop.refresh();
        }
    }

    private void moveAll() {
        boolean moved;
        do {
            moved = false;
            for (WorkshopProcess workshop : byPriority) {
                moved |= workshop.deliver();
            }
            for (TransferProcess transfer : transfers) {
                moved |= transfer.move();
            }
        } while (moved);
    }

    private boolean startOne(boolean mayRunShort) {
        for (WorkshopProcess workshop : byPriority) {
            if (workshop.start(mayRunShort)) {
                return true;
            }
        }
        return false;
    }

    /** The workshops that could fill, or empty, a buffer, also through transfers. None if time alone will do it. */
    List<ResourceProcess> partners(String buffer, boolean toFill) {
        List<String> reach = new ArrayList<>(List.of(buffer));
        for (int i = 0; i < reach.size(); i++) {
            for (TransferProcess process : transfers) {
                Transfer transfer = process.model;
                if (!(toFill ? transfer.to() : transfer.from()).equals(reach.get(i))) {
                    continue;
                }
                if (process.hasMoveAhead(toFill)) {
                    return List.of();
                }
                if (toFill && process.mayStillSend() && !reach.contains(transfer.from())) {
                    reach.add(transfer.from());
                }
            }
        }
        return workshops.stream()
                .filter(workshop -> reach.stream()
                        .anyMatch((toFill ? workshop.model.makes() : workshop.model.takes())::containsKey))
                .<ResourceProcess>map(workshop -> workshop)
                .toList();
    }
}
