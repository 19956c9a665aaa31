package parksim.input.text;

import parksim.model.Decimals;

/** The values that a number may take. */
public record Range(double low, double high, boolean excludesLow, String wanted) {
    public static final Range ANY = new Range(-Limits.MAGNITUDE, Limits.MAGNITUDE, false, "between -1e12 and 1e12");
    public static final Range NON_NEGATIVE = new Range(0, Limits.MAGNITUDE, false, "0 or more, up to 1e12");
    public static final Range POSITIVE = new Range(0, Limits.MAGNITUDE, true, "above 0, up to 1e12");
    /** Takes .inf as well. */
    public static final Range LIMIT = new Range(0, Double.POSITIVE_INFINITY, false, "0 or more");

    public static final Range SHARE = new Range(0, 1, false, "a share from 0 to 1");
    public static final Range EFFICIENCY = new Range(1e-6, 1, false, "a share above 0, up to 1");

    public static Range between(double low, double high) {
        return new Range(low, high, false, "between " + Decimals.brief(low) + " and " + Decimals.brief(high));
    }

    public boolean holds(double value) {
        return (excludesLow ? value > low : value >= low)
                && value <= high
                && (Double.isInfinite(value) || value <= Limits.MAGNITUDE);
    }

    public String complaint(String text, double value) {
        boolean percent = high <= 30 && value > high && value <= 100;
        return Spelling.quote(text) + " must be " + wanted
                + (percent ? "; for " + text + "% write " + Decimals.brief(value / 100) : "");
    }
}
