package parksim.model.factory;

import java.io.Serializable;
import java.util.List;

/** What each resource is to do. A resource does its rows in the order of these lists. */
public record Plan(List<MachineRow> machineRows, List<WorkshopRow> workshopRows, List<TransferRow> transferRows)
        implements Serializable {
    /** The start of a row that may begin at any time. */
    public static final long UNTIMED = -1;

    public static final Plan EMPTY = new Plan(List.of(), List.of(), List.of());

    public Plan withMachineRows(List<MachineRow> other) {
        return new Plan(other, workshopRows, transferRows);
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
    }

    /** A workshop's row, of {@code length} nominal working time. */
    public record WorkshopRow(String workshop, long start, long length, double level) implements Serializable {}

    /** A transfer's row. */
    public record TransferRow(String transfer, long start, double quantity) implements Serializable {}
}
