package parksim.model.energy;

import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Failures;

/** A line or pipe. Limit and fee apply to what is sent. */
public record Link(
        String name,
        String from,
        String to,
        double capacityKw,
        double efficiency,
        boolean bothWays,
        double feePerKwh,
        @Nullable Failures failures)
        implements Equipment {}
