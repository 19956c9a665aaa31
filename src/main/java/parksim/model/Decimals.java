package parksim.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers rounded or as text, the same in every locale and without exponents or a negative zero. */
public final class Decimals {
    private Decimals() {}

    public static String text(double value, int places) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "unlimited";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return new BigDecimal(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static double round(double value, int places) {
        double parts = StrictMath.pow(10, places);
        return Math.rint(value * parts) / parts + 0.0;
    }

    /** For messages. */
    public static String brief(double value) {
        return text(value, Math.abs(value) < 0.01 ? 6 : 3);
    }
}
