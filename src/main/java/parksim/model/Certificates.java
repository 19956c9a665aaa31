package parksim.model;

/** Green certificates: a quota of the electricity drawn must be matched by renewable electricity. */
public record Certificates(double pricePerKwh, double quota) {
    public static final Certificates NONE = new Certificates(0, 0);
}
