package parksim.model.energy;

import java.io.Serializable;

/** Green certificates: a quota of the electricity drawn must be matched by renewable electricity. */
public record Certificates(double pricePerKwh, double quota) implements Serializable {
    public static final Certificates NONE = new Certificates(0, 0);
}
