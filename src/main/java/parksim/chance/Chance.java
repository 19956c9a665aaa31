package parksim.chance;

/** The source of one replication's draws. */
public record Chance(long seed, long replication) {

    /** Depends on nothing but the seed, the replication and the two names, so other elements leave it alone. */
    public Draws draws(String element, String purpose) {
        return new Draws(Draws.mix(Draws.mix(seed) + replication))
                .within(element)
                .within(purpose);
    }
}
