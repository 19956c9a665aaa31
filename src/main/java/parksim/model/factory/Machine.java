package parksim.model.factory;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import parksim.model.Spread;

/**
 * Works on one lot at a time, or on one batch. Without a buffer, any number of lots can wait for it.
 *
 * @param centre the work centre of like machines that it belongs to; its own name if it stands alone
 */
public record Machine(
        String name,
        String centre,
        @Nullable String buffer,
        Setups setups,
        @Nullable Batch batch,
        Resource.Traits traits)
        implements Resource {
    public static Machine plain(String name) {
        return new Machine(
                name,
                name,
                null,
                Setups.NONE,
                null,
                new Resource.Traits("", Map.of(), Map.of(), 0, Spread.FIXED, null, Availability.ALWAYS));
    }

    public Machine numbered(int number) {
        return new Machine(centre + "-" + number, centre, buffer, setups, batch, traits);
    }

    public boolean holds(double quantity) {
        return batch == null || batch.holds(quantity);
    }
}
