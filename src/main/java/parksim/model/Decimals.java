package parksim.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers rounded or as text, the same in every locale and without exponents or a negative zero. */
public final class Decimals {
    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    private Decimals() {}

    /** "1 job" or "2 jobs". */
    public static String counted(double amount, String noun) {
        return brief(amount) + " " + noun + (amount == 1 ? "" : "s");
    }

    public static String text(double value, int places) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : "unlimited";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        double scaled = places < POWERS_OF_TEN.length ? Math.abs(value) * POWERS_OF_TEN[places] : Double.NaN;
        // Away from a tie, the product's own rounding cannot change the digits.
        if (scaled < 1e12 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-3) {
            return digits(Math.round(scaled), places, value < 0);
        }
        return new BigDecimal(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String digits(long scaled, int places, boolean negative) {
        char[] text = new char[24];
        int at = text.length;
        long left = scaled;
        for (int place = 0; place <= places || left > 0; place++) {
            if (place == places && at < text.length) {
                text[--at] = '.';
            }
            if (place >= places || left % 10 != 0 || at < text.length) {
                text[--at] = (char) ('0' + left % 10);
            }
            left /= 10;
        }
        if (negative && scaled != 0) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at);
    }

    public static double round(double value, int places) {
        double parts =
                places >= 0 && places < POWERS_OF_TEN.length ? POWERS_OF_TEN[places] : StrictMath.pow(10, places);
        return Math.rint(value * parts) / parts + 0.0;
    }

    /** For messages. */
    public static String brief(double value) {
        return text(value, Math.abs(value) < 0.01 ? 6 : 3);
    }
}
