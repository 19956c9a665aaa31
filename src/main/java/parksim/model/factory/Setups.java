package parksim.model.factory;

import java.io.Serializable;
import java.util.Map;

/** What a machine needs between steps of different families. An empty family is none. */
public record Setups(
        String initial, long time, Map<String, Map<String, Long>> between, Map<String, Double> kw, boolean avoid)
        implements Serializable {
    public static final Setups NONE = new Setups("", 0, Map.of(), Map.of(), false);

    public long time(String last, String next) {
        return last.isEmpty() || next.isEmpty() || last.equals(next)
                ? 0
                : between.getOrDefault(last, Map.of()).getOrDefault(next, time);
    }
}
