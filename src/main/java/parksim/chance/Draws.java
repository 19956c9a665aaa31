package parksim.chance;

import java.util.SplittableRandom;

/** A stream whose n-th draw is computed from n alone, so that copying a simulation copies no generator. */
public record Draws(long key) {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    public Draws within(String name) {
        long mixed = mix(key + name.length());
        for (int i = 0; i < name.length(); i++) {
            mixed = mix(mixed + name.charAt(i));
        }
        return new Draws(mixed);
    }

    /** Uniform and strictly between 0 and 1. */
    public double uniform(long index) {
        return ((mix(key + index * GOLDEN_GAMMA) >>> 12) + 0.5) * 0x1p-52;
    }

    static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
