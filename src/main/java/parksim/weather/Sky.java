package parksim.weather;

import java.util.Locale;

/** The kinds of synthetic day. All their numbers are assumed. */
public enum Sky {
    SUNNY(1, 5, 3),
    CLOUDY(0.55, 3, 4.5),
    RAINY(0.2, 1.5, 6);

    final double shareOfClearSky;
    final double dailySwingK;
    final double windMS;

    Sky(double shareOfClearSky, double dailySwingK, double windMS) {
        this.shareOfClearSky = shareOfClearSky;
        this.dailySwingK = dailySwingK;
        this.windMS = windMS;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
