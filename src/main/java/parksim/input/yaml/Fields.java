package parksim.input.yaml;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import parksim.input.text.Spelling;

/** A map with fixed keys. The keys that a reader asks for are the ones allowed, so the two cannot drift apart. */
public final class Fields {
    private final Value owner;
    private final Map<String, Node> nodes;
    private final Set<String> asked = new LinkedHashSet<>();
    private final List<String> missing = new ArrayList<>();
    private final int mistakesBefore;

    Fields(Value owner, Map<String, Node> nodes) {
        this.owner = owner;
        this.nodes = nodes;
        mistakesBefore = owner.problems().count();
    }

    public Value get(String key) {
        asked.add(key);
        return owner.child(nodes.get(key), key, key);
    }

    public Value need(String key) {
        if (!nodes.containsKey(key)) {
            missing.add(key);
        }
        return get(key);
    }

    public Value owner() {
        return owner;
    }

    /** A rule across keys. It is passed over if an earlier mistake may have left a stand-in among them. */
    public void check(boolean holds, String key, String complaint) {
        if (!holds
                && missing.isEmpty()
                && owner.problems().count() == mistakesBefore
                && (nodes.containsKey(key) || asked.containsAll(nodes.keySet()))) {
            (nodes.containsKey(key) ? get(key) : owner).error(complaint);
        }
    }

    void refuseTheRest() {
        owner.context
                .keysByPattern()
                .computeIfAbsent(owner.pattern, key -> new TreeSet<>())
                .addAll(asked);
        nodes.forEach((key, node) -> {
            if (!asked.contains(key)) {
                Spelling.nearest(key, asked).ifPresent(missing::remove);
                String hint = key.contains(":") || key.contains("：")
                        ? "put a plain colon and a space between key and value"
                        : key.matches("\\d+") && node.isEmpty()
                                ? "write decimals with a point, not a comma"
                                : Spelling.hint(key, asked);
                owner.errorAt(node, "unknown key " + Spelling.quote(key) + "; " + hint);
            }
        });
        if (owner.isMap() || (owner.isGiven() && owner.node().isEmpty())) {
            missing.forEach(key -> owner.error("the key '" + key + "' is missing; add it"));
        }
    }
}
