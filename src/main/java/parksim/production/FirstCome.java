package parksim.production;

import java.util.List;
import parksim.model.Job;
import parksim.model.Pace;
import parksim.model.Plan;

/** Without a plan, a lot joins the queue, in order of arrival, of the machine that would finish it first. */
final class FirstCome {
    private FirstCome() {}

    static void assign(Floor floor, Lot lot) {
        long arrival = floor.now() + lot.travel();
        List<Job.Mode> modes = lot.job.steps().get(lot.step).modes();
        Job.Mode best = modes.get(0);
        long bestEnd = Long.MAX_VALUE;
        for (int i = 0; modes.size() > 1 && i < modes.size(); i++) {
            Station station = station(floor, modes.get(i));
            Pace pace = station.knownPace();
            long end = pace.finish(Math.max(arrival, freeFor(station, pace, arrival)), (double)
                    modes.get(i).time());
            if (end < bestEnd) {
                best = modes.get(i);
                bestEnd = end;
            }
        }
        enqueue(floor, station(floor, best), lot, new Row(lot.index, lot.step, best, Plan.UNTIMED, arrival));
    }

    private static Station station(Floor floor, Job.Mode mode) {
        return floor.shop.stations.get(Layout.index(floor.layout.machines, mode.machine()));
    }

    /** When the machine will have served everything that comes before a lot with this arrival. */
    private static long freeFor(Station station, Pace pace, long arrival) {
        long free = station.knownEnd();
        for (int i = station.nextRow - (station.awaitsLot() ? 1 : 0); i < station.rows.size(); i++) {
            Row row = station.rows.get(i);
            if (row.expected() > arrival) {
                break;
            }
            free = pace.finish(
                    Math.max(free, row.expected()), (double) row.mode().time());
        }
        return free;
    }

    private static void enqueue(Floor floor, Station station, Lot lot, Row row) {
        Row claimed = station.held;
        // A machine does not wait for a lot on the road while an earlier one is here, if the traveller finds a place.
        if (claimed != null && station.awaitsLot() && claimed.expected() > row.expected()) {
            Lot traveller = floor.shop.lot(claimed.job());
            if (traveller.stage == Lot.Stage.BETWEEN && floor.shop.takePlace(traveller, station)) {
                station.unclaim();
            }
        }
        int position = station.rows.size();
        while (position > station.nextRow && station.rows.get(position - 1).expected() > row.expected()) {
            position--;
        }
        // A lot that finds no room in front of its own machine stays on it, rather than block it for good.
        if (lot.stage == Lot.Stage.STUCK
                && lot.stuckOn == station.index
                && station.buffer >= 0
                && !floor.stocks.get(station.buffer).hasRoomFor(1)) {
            position = station.nextRow;
        }
        station.rows.add(position, row);
        lot.machine = station.index;
        lot.row = position;
    }
}
