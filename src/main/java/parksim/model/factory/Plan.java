package parksim.model.factory;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** What each resource is to do. A resource does its rows in the order of these lists. */
public record Plan(List<MachineRow> machineRows, List<WorkshopRow> workshopRows, List<TransferRow> transferRows)
        implements Serializable {
    /** The start of a row that may begin at any time. */
    public static final long UNTIMED = -1;

    public static final Plan EMPTY = new Plan(List.of(), List.of(), List.of());

    public Plan withMachineRows(List<MachineRow> other) {
        return new Plan(other, workshopRows, transferRows);
    }

    /** The machines' rows as they are begun: consecutive rows of a machine with one label together, and any other alone. */
    public List<List<MachineRow>> batches() {
        List<List<MachineRow>> batches = new ArrayList<>();
        Map<String, List<MachineRow>> latest = new HashMap<>();
        for (MachineRow row : machineRows) {
            List<MachineRow> batch = latest.get(row.machine);
            if (batch == null || row.batch.isEmpty() || !batch.get(0).batch.equals(row.batch)) {
                batch = new ArrayList<>();
                batches.add(batch);
                latest.put(row.machine, batch);
            }
            batch.add(row);
        }
        return batches;
    }

    /** A batch begins at the latest of its starts. Where it has fixed rows, that is theirs, and all its rows get it. */
    public Plan withFixedBatchesAligned() {
        return withMachineRows(batches().stream()
                .flatMap(batch -> {
                    OptionalLong fixed = batch.stream()
                            .filter(MachineRow::fixed)
                            .mapToLong(MachineRow::start)
                            .max();
                    return batch.stream().map(row -> row.startingAt(fixed.orElse(row.start)));
                })
                .toList());
    }

    /**
     * A file's rows are taken by their starts. So a row that was put behind one with a later start, as a fixed row that cannot be kept
     * may be, gets that start and is no longer fixed.
     */
    public Plan withStartsInOrder() {
        Map<String, Long> latest = new HashMap<>();
        List<MachineRow> rows = new ArrayList<>();
        for (MachineRow row : machineRows) {
            long start = latest.merge(row.machine, row.start, Math::max);
            rows.add(
                    row.start == UNTIMED || row.start == start
                            ? row
                            : new MachineRow(row.machine, start, row.job, row.step, row.batch, false));
        }
        return withMachineRows(rows);
    }

    /**
     * A machine's row.
     *
     * @param step the position among the job's steps, from 0
     * @param batch consecutive rows with the same label go together; empty for none
     * @param fixed whether a search must keep its machine and start
     */
    public record MachineRow(String machine, long start, String job, int step, String batch, boolean fixed)
            implements Serializable {
        public MachineRow(String machine, long start, String job, int step) {
            this(machine, start, job, step, "", false);
        }

        public MachineRow startingAt(long other) {
            return new MachineRow(machine, other, job, step, batch, fixed);
        }
    }

    /** A workshop's row, of {@code length} nominal working time. */
    public record WorkshopRow(String workshop, long start, long length, double level) implements Serializable {}

    /** A transfer's row. */
    public record TransferRow(String transfer, long start, double quantity) implements Serializable {}
}
