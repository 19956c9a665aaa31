package parksim.model;

import java.io.Serializable;

/** How a random time scatters around its mean; {@code cv} is its standard deviation over that mean. */
public record Spread(Distribution distribution, double cv) implements Serializable {
    public static final Spread FIXED = new Spread(Distribution.FIXED, 0);
    public static final Spread EXPONENTIAL = new Spread(Distribution.EXPONENTIAL, 1);

    /** The families of random times. */
    public enum Distribution {
        FIXED,
        EXPONENTIAL,
        LOGNORMAL,
        WEIBULL
    }
}
