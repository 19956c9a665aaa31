package parksim.chance;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The source of one replication's draws.
 *
 * @param given a failure that this future must hold
 * @param spared elements that do not fail, which shows what the same future would have been without them
 */
public record Chance(long seed, long replication, @Nullable Given given, Set<String> spared) {
    public Chance(long seed, long replication) {
        this(seed, replication, null, Set.of());
    }

    /** Depends on nothing but the seed, the replication and the two names, so other elements leave it alone. */
    public Draws draws(String element, String purpose) {
        return new Draws(Draws.mix(Draws.mix(seed) + replication))
                .within(element)
                .within(purpose);
    }
}
