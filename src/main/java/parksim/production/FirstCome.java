package parksim.production;

import java.util.List;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;
import parksim.model.factory.SpeedProfile;

/** Without a plan, a lot joins the queue, in order of arrival, of the machine that would finish it first. */
final class FirstCome {
    private FirstCome() {}

    static void assign(Floor floor, Lot lot) {
        long arrival = floor.now() + lot.travel();
        List<Job.Mode> modes = lot.job.steps().get(lot.step).modes();
        Job.Mode best = modes.get(0);
        long bestEnd = Long.MAX_VALUE;
        for (int i = 0; modes.size() > 1 && i < modes.size(); i++) {
            MachineProcess machine = station(floor, modes.get(i));
            SpeedProfile speeds = machine.knownSpeeds();
            long end = speeds.finish(Math.max(arrival, freeFor(floor, machine, speeds, arrival)), (double)
                    modes.get(i).time());
            if (end < bestEnd) {
                best = modes.get(i);
                bestEnd = end;
            }
        }
        enqueue(floor, station(floor, best), lot, new QueuedStep(lot.index, lot.step, best, Plan.UNTIMED, arrival, ""));
    }

    private static MachineProcess station(Floor floor, Job.Mode mode) {
        return floor.lots.machines.get(FactoryIndex.index(floor.index.machines, mode.machine()));
    }

    /** When the machine will have served everything that comes before a lot with this arrival. */
    private static long freeFor(Floor floor, MachineProcess machine, SpeedProfile speeds, long arrival) {
        long free = machine.knownEnd();
        for (int i = machine.nextRow - (machine.awaitsLot() ? 1 : 0); i < machine.rows.size(); i++) {
            QueuedStep row = machine.rows.get(i);
            if (row.expected() > arrival) {
                break;
            }
            if (floor.lots.lot(row.job()).isLost()) {
                continue;
            }
            free = speeds.finish(
                    Math.max(free, row.expected()), (double) row.mode().time());
        }
        return free;
    }

    private static void enqueue(Floor floor, MachineProcess machine, Lot lot, QueuedStep row) {
        QueuedStep claimed = machine.held.isEmpty() ? null : machine.held.get(0);
        // A machine does not wait for a lot on the road while an earlier one is here, if the traveller finds a place.
        if (claimed != null && machine.awaitsLot() && claimed.expected() > row.expected()) {
            Lot traveller = floor.lots.lot(claimed.job());
            if (traveller.stage == Lot.Stage.BETWEEN && floor.lots.takePlace(traveller, machine)) {
                machine.unclaim();
            }
        }
        int position = machine.rows.size();
        while (position > machine.nextRow && machine.rows.get(position - 1).expected() > row.expected()) {
            position--;
        }
        // A lot that finds no room in front of its own machine stays on it, rather than block it for good.
        if (lot.stage == Lot.Stage.STUCK
                && lot.stuckOn == machine.index
                && machine.buffer >= 0
                && !floor.buffers.get(machine.buffer).hasRoomFor(1)) {
            position = machine.nextRow;
        }
        machine.rows.add(position, row);
        lot.machine = machine.index;
        lot.row = position;
    }
}
