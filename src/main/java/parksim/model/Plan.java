package parksim.model;

import java.io.Serializable;
import java.util.List;

/** What each resource is to do. A resource does its rows in the order of these lists. */
public record Plan(List<Task> tasks, List<Shift> shifts, List<Shipment> shipments) implements Serializable {
    /** The start of a row that may begin at any time. */
    public static final long UNTIMED = -1;

    public static final Plan EMPTY = new Plan(List.of(), List.of(), List.of());

    public Plan withTasks(List<Task> other) {
        return new Plan(other, shifts, shipments);
    }

    /** A machine's row; steps count from 0. */
    public record Task(String machine, long start, String job, int step) implements Serializable {}

    /** A workshop's row, of {@code length} nominal working time. */
    public record Shift(String workshop, long start, long length, double level) implements Serializable {}

    /** A transfer's row. */
    public record Shipment(String transfer, long start, double quantity) implements Serializable {}
}
