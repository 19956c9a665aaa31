package parksim.production.log;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import parksim.model.Named;
import parksim.model.factory.SpeedProfile;

/**
 * What a new plan must start from. Lists follow the model's order.
 *
 * @param deliveries what cycles in hand and cargo on the road will bring
 * @param speeds by resource and transfer, from the faults now known
 */
public record Snapshot(
        long now,
        List<JobState> jobs,
        List<Long> machinesFreeAt,
        List<WorkshopState> workshops,
        List<Double> stock,
        List<Delivery> deliveries,
        Map<String, SpeedProfile> speeds) {

    /** A job's first step not yet begun, and when the lot can be there. */
    public record JobState(int nextStep, long readyAt) {}

    /** When a workshop's cycle in hand ends, and when its present run began. */
    public record WorkshopState(long freeAt, long runningSince) {}

    /** Material on its way into a buffer. */
    public record Delivery(int buffer, long at, double amount) {}

    public SpeedProfile pace(Named resource) {
        return requireNonNull(speeds.get(resource.name()));
    }
}
