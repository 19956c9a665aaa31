package parksim.weather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parksim.Sketch;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Renewable;
import parksim.model.scenario.Site;
import parksim.model.scenario.Weather;

class WeatherTest {
    private static final Sun OVERHEAD = new Sun(0, 0, 1367);

    private static Weather.Reading beam(double dni, double temperatureC) {
        return new Weather.Reading(0, Ticks.HOUR, dni, dni, 0, temperatureC, 0);
    }

    @Test
    void theNoonSunAtTheSolsticeStandsAtLatitudeLessTheTilt() {
        Timing timing = new Timing(ZonedDateTime.parse("2026-06-21T11:32Z"), Ticks.HOUR, Ticks.HOUR, Ticks.HOUR);
        Sun sun = Sun.midway(new Site(50, 0, ZoneOffset.UTC), timing, 0, Ticks.HOUR);
        assertThat(Math.toDegrees(sun.zenith())).isCloseTo(50 - 23.44, within(0.05));
        assertThat(Math.toDegrees(sun.azimuth())).isCloseTo(180, within(0.5));
    }

    @Test
    void anArrayGivesItsRatingAtStandardConditionsAndLessWhenHot() {
        // In still air 1,000 W/m2 heats the cell by 1000 * (exp(-3.56) + 0.003) = 31.44 K.
        Renewable.Pv pv = new Renewable.Pv(100, 0, 180, 0, 0, 1);
        assertThat(PvPower.kw(pv, beam(1000, 25 - 31.44), OVERHEAD)).isCloseTo(100, within(0.01));
        assertThat(PvPower.kw(pv, beam(1000, 35 - 31.44), OVERHEAD)).isCloseTo(96.3, within(0.01));
    }

    @Test
    void theInverterClips() {
        assertThat(PvPower.kw(new Renewable.Pv(100, 0, 180, 0, 1.25, 0.96), beam(1000, 0), OVERHEAD))
                .isEqualTo(80);
    }

    @Test
    void aWallFacingAwaySeesOnlyTheGround() {
        // Half of 0.2 * 500 W/m2 is 5% of a sun, less the inverter's poor part load.
        Weather.Reading reading = new Weather.Reading(0, Ticks.HOUR, 500, 1000, 0, 25, 0);
        assertThat(PvPower.kw(new Renewable.Pv(100, 90, 0, 0, 0, 1), reading, new Sun(Math.PI / 3, Math.PI, 1367)))
                .isCloseTo(4.47, within(0.02));
    }

    @Test
    void splittingGlobalIrradianceKeepsItsSum() {
        // Clearness 0.5 gives a diffuse share of 0.659.
        Irradiance light = Irradiance.complete(341.75, Double.NaN, Double.NaN, new Sun(Math.PI / 3, 0, 1367));
        assertThat(light.dhi()).isCloseTo(0.659 * 341.75, within(0.2));
        assertThat(light.dhi() + light.dni() / 2).isCloseTo(341.75, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "3.5, 500", "10, 1000", "13, 0"})
    void windIsLiftedToTheHubAndReadFromTheCurve(double measured, double kw) {
        Renewable.Wind turbine =
                new Renewable.Wind(new TreeMap<>(Map.of(4.0, 0.0, 10.0, 1000.0, 25.0, 1000.0)), 40, 10, 0.5);
        assertThat(RenewablePower.windKw(turbine, measured)).isCloseTo(kw, within(1e-9));
    }

    @Test
    void syntheticDaysFollowTheirSkyAndTheSeason() {
        Sketch sketch =
                Sketch.of("horizon: 72h\nweather: {days: [sunny, rainy]}", "site: {latitude: 45, longitude: 0}");
        Series winter = sketch.scenario().weather().series(Weather.Reading::ghi);
        assertThat(winter.mean(Ticks.DAY, 2 * Ticks.DAY) / winter.mean(0, Ticks.DAY))
                .isCloseTo(0.2, within(0.005));
        assertThat(winter.mean(2 * Ticks.DAY, 3 * Ticks.DAY)).isCloseTo(winter.mean(0, Ticks.DAY), withinPercentage(3));
        assertThat(winter.at(0)).isZero();
        assertThat(sketch.set("start=2026-07-01T00:00")
                        .scenario()
                        .weather()
                        .series(Weather.Reading::ghi)
                        .mean(0, Ticks.DAY))
                .isGreaterThan(3 * winter.mean(0, Ticks.DAY));
    }
}
