package parksim.input.text;

import parksim.model.Ticks;

/** Limits on input, far above real use, past which reading stops at once. */
public final class Limits {
    public static final long FILE_BYTES = 128L << 20;
    public static final int YAML_CHARS = 32 << 20;
    public static final int NESTING = 50;
    /** Values in a YAML file, counting an alias as all that it stands for. */
    public static final int YAML_VALUES = 5_000_000;

    public static final int ELEMENTS = 100_000;
    public static final long HORIZON = 3660 * Ticks.DAY;
    public static final int STEPS = 1_000_000;
    /** Cycles of one workshop in the horizon. */
    public static final int CYCLES = 10_000_000;

    public static final double MAGNITUDE = 1e12;

    private Limits() {}
}
