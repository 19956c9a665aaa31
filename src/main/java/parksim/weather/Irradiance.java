package parksim.weather;

/** Global horizontal, direct normal and diffuse horizontal irradiance, in W/m2. */
public record Irradiance(double ghi, double dni, double dhi) {
    /** Nearer the horizon than about 3.7 degrees, dividing by the sun's height only magnifies errors. */
    private static final double LOW_SUN = 0.065;

    /** Fills in the components that are NaN. It needs the global one, or both others. */
    public static Irradiance complete(double ghi, double dni, double dhi, Sun sun) {
        double cos = sun.cosZenith();
        if (Double.isNaN(ghi)) {
            return new Irradiance(dni * cos + dhi, dni, dhi);
        }
        if (!Double.isNaN(dni)) {
            return new Irradiance(ghi, dni, Double.isNaN(dhi) ? Math.max(0, ghi - dni * cos) : dhi);
        }
        if (cos < LOW_SUN) {
            return new Irradiance(ghi, 0, ghi);
        }
        double diffuse =
                Double.isNaN(dhi) ? ghi * diffuseShare(ghi / (sun.extraterrestrial() * cos)) : Math.min(ghi, dhi);
        double beam = Math.min(sun.extraterrestrial(), (ghi - diffuse) / cos);
        return new Irradiance(ghi, beam, ghi - beam * cos);
    }

    /** The correlation of Erbs, Klein and Duffie (1982) with the clearness index. */
    static double diffuseShare(double kt) {
        if (kt <= 0.22) {
            return 1 - 0.09 * kt;
        }
        return kt > 0.8 ? 0.165 : 0.9511 + kt * (-0.1604 + kt * (4.388 + kt * (-16.638 + kt * 12.336)));
    }
}
