package parksim.weather;

import java.util.Arrays;
import parksim.model.scenario.Weather;

/** Diffuse light from the sky on a tilted plane, after Perez and others (1990). */
final class PerezSky {
    private static final double[] CLEARNESS_LIMITS = {1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2};
    private static final double[][] CIRCUMSOLAR = {
        {-0.008, 0.588, -0.062}, {0.130, 0.683, -0.151}, {0.330, 0.487, -0.221}, {0.568, 0.187, -0.295},
        {0.873, -0.392, -0.362}, {1.132, -1.237, -0.412}, {1.060, -1.600, -0.359}, {0.678, -0.327, -0.250}
    };
    private static final double[][] HORIZON = {
        {-0.060, 0.072, -0.022}, {-0.019, 0.066, -0.029}, {0.055, -0.064, -0.026}, {0.109, -0.152, -0.014},
        {0.226, -0.462, 0.001}, {0.288, -0.823, 0.056}, {0.264, -1.127, 0.131}, {0.156, -1.377, 0.251}
    };
    private static final double COS_85_DEGREES = 0.0872;

    private PerezSky() {}

    static double diffuse(Weather.Reading reading, Sun sun, double tilt, double cosIncidence) {
        double skyView = (1 + StrictMath.cos(tilt)) / 2;
        if (reading.dhi() <= 0 || sun.cosZenith() < COS_85_DEGREES) {
            return reading.dhi() * skyView;
        }
        double zenith = sun.zenith();
        double cubed = 1.041 * zenith * zenith * zenith;
        double clearness = ((reading.dhi() + reading.dni()) / reading.dhi() + cubed) / (1 + cubed);
        int bin = (int) Arrays.stream(CLEARNESS_LIMITS)
                .filter(limit -> clearness >= limit)
                .count();
        double brightness = reading.dhi() / sun.cosZenith() / sun.extraterrestrial();
        double circumsolar = Math.max(0, fit(CIRCUMSOLAR[bin], brightness, zenith));
        double horizon = fit(HORIZON[bin], brightness, zenith);
        double share = (1 - circumsolar) * skyView
                + circumsolar * cosIncidence / sun.cosZenith()
                + horizon * StrictMath.sin(tilt);
        return reading.dhi() * Math.max(0, share);
    }

    private static double fit(double[] factors, double brightness, double zenith) {
        return factors[0] + factors[1] * brightness + factors[2] * zenith;
    }
}
