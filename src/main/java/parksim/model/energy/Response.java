package parksim.model.energy;

import java.io.Serializable;
import java.util.List;
import parksim.model.Series;

/**
 * Who steers a flexible load or vehicles: the dispatcher, or the element itself against its tariff.
 *
 * @param settled once its own answer is known, the power of each of its levers, which the dispatcher then follows
 */
public record Response(boolean own, List<Series> settled) implements Serializable {
    public static final Response CENTRAL = new Response(false, List.of());
    public static final Response OWN = new Response(true, List.of());
}
