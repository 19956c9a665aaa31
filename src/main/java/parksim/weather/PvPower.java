package parksim.weather;

import parksim.model.energy.Renewable;
import parksim.model.scenario.Weather;

/** A fixed array's AC power, after PVWatts (Dobos 2014), with the Sandia model for an open rack's cell temperature. */
final class PvPower {
    private static final double ALBEDO = 0.2;
    private static final double LOSS_PER_KELVIN = 0.0037;
    private static final double REFERENCE_INVERTER_EFFICIENCY = 0.9637;

    private PvPower() {}

    static double kw(Renewable.Pv pv, Weather.Reading reading, Sun sun) {
        double tilt = Math.toRadians(pv.tilt());
        double facing = StrictMath.cos(sun.azimuth() - Math.toRadians(pv.azimuth()));
        double cosIncidence = sun.cosZenith() == 0
                ? 0
                : Math.max(
                        0,
                        sun.cosZenith() * StrictMath.cos(tilt)
                                + StrictMath.sin(sun.zenith()) * StrictMath.sin(tilt) * facing);
        double beam = reading.dni() * cosIncidence;
        double diffuse = PerezSky.diffuse(reading, sun, tilt, cosIncidence)
                + reading.ghi() * ALBEDO * (1 - StrictMath.cos(tilt)) / 2;
        double cellC =
                reading.temperatureC() + (beam + diffuse) * (StrictMath.exp(-3.56 - 0.075 * reading.windMS()) + 0.003);
        double suns = (beam * throughGlass(cosIncidence) + diffuse) / 1000;
        return invert(pv, pv.dcKw() * suns * (1 - LOSS_PER_KELVIN * (cellC - 25)) * (1 - pv.losses()));
    }

    /** ASHRAE's incidence angle modifier. */
    private static double throughGlass(double cosIncidence) {
        return cosIncidence == 0 ? 0 : Math.max(0, 1 - 0.05 * (1 / cosIncidence - 1));
    }

    /** A ratio of 0 stands for an inverter that never clips. */
    private static double invert(Renewable.Pv pv, double dcKw) {
        if (dcKw <= 0) {
            return 0;
        }
        double ratedKw = pv.dcAcRatio() == 0 ? pv.dcKw() : pv.dcKw() / pv.dcAcRatio();
        double load = dcKw * pv.inverterEfficiency() / ratedKw;
        double efficiency =
                pv.inverterEfficiency() / REFERENCE_INVERTER_EFFICIENCY * (0.9858 - 0.0162 * load - 0.0059 / load);
        double acKw = dcKw * Math.max(0, Math.min(1, efficiency));
        return pv.dcAcRatio() == 0 ? acKw : Math.min(ratedKw, acKw);
    }
}
