package parksim.model.energy;

import org.jspecify.annotations.Nullable;
import parksim.model.Named;
import parksim.model.Series;

/** A node that balances in every step. {@code zone} is empty for a bus of the whole park. */
public record Bus(String name, String carrier, boolean vent, String zone, @Nullable Series tariff) implements Named {
    public boolean electric() {
        return carrier.equalsIgnoreCase("electricity");
    }

    /** Its carrier, or its own name if the model gives none. */
    public String kind() {
        return carrier.isEmpty() ? name : carrier;
    }
}
