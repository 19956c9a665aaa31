package parksim.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import parksim.Sketch;
import parksim.model.Ticks;

class WeatherFormatsTest {
    /** Each file says that GHI is 10 × the hour of UTC at which the interval begins, at a site one hour east. */
    static Stream<Arguments> files() {
        return Stream.of(
                file(
                        "LOCATION,Town,,,,1,50,15,1,100\nDATA PERIODS,1,1,Data,Sunday,6/1,6/1\n",
                        h -> "1998,6,1," + (h + 2) + ",60,x,20,0,0,0,0,0,0," + 10 * h + ",0," + 10 * h
                                + ",0,0,0,0,0,3"),
                file(
                        "1,Town,XX,1.0,50,15,100\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),DNI (W/m^2),DHI (W/m^2),Dry-bulb (C),Wspd (m/s)\n",
                        h -> "06/01/1991," + two(h + 2) + ":00," + 10 * h + ",0," + 10 * h + ",20,3"),
                file(
                        "Latitude (decimal degrees): 50\nLongitude (decimal degrees): 15\ntime(UTC),T2m,G(h),Gb(n),Gd(h),WS10m\n",
                        h -> "20120601:" + two(h) + "00,20," + 10 * h + ",0," + 10 * h + ",3"),
                file(
                        "Source,Latitude,Longitude,Time Zone\nNSRDB,50,15,1\nYear,Month,Day,Hour,Minute,GHI,Temperature,Wind Speed\n",
                        h -> "2026,6,1," + (h + 1) + ",30," + 10 * h + ",20,3"),
                file(
                        "-BEGIN HEADER-\nDates: 06/01/2026 in UTC\nLocation: Latitude 50 Longitude 15\n-END HEADER-\nYEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M,WS10M\n",
                        h -> "2026,6,1," + h + "," + 10 * h + ",20,3"),
                file(
                        "latitude,longitude,utc_offset_seconds\n50,15,0\n\ntime,temperature_2m (°C),wind_speed_10m (km/h),shortwave_radiation (W/m²)\n",
                        h -> "2026-06-01T" + two(h + 1) + ":00,20,10.8," + 10 * h),
                file(
                        "Time,Ghi W M2,Temperature C,Wind (m/s)\n",
                        h -> "2026-06-01 " + two(h + 2) + ":00," + 10 * h + ",20,3"),
                file(
                        "time,ghi_w_m2,temperature_c,wind_m_s\n",
                        h -> "2026-06-01 " + two(h + 2) + ":00," + 10 * h + ",20,3"));
    }

    private static String two(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    private static Arguments file(String header, IntFunction<String> row) {
        return Arguments.of(IntStream.range(5, 16).mapToObj(row).collect(Collectors.joining("\n", header, "\n")));
    }

    static Sketch noon(String file) {
        return Sketch.of(
                        "start: 2026-06-01T12:00\nhorizon: 1h\nweather: {file: weather.txt}",
                        "site: {latitude: 50, longitude: 15, timezone: Europe/Prague}")
                .with("weather.txt", file);
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyFormatGivesTheSameHour(String file) {
        // Noon in Prague's summer is 10:00 UTC.
        assertThat(noon(file).scenario().weather().readings())
                .filteredOn(reading -> reading.from() <= 0 && reading.to() > 0)
                .singleElement()
                .satisfies(reading -> {
                    assertThat(reading.to()).isEqualTo(Ticks.HOUR);
                    assertThat(reading.ghi()).isEqualTo(100);
                    assertThat(reading.dhi()).isBetween(90.0, 100.0);
                    assertThat(reading.temperatureC()).isEqualTo(20);
                    assertThat(reading.windMS()).isCloseTo(3, within(1e-9));
                });
    }

    @ParameterizedTest
    @MethodSource("files")
    void aMissingValueCodeIsAGap(String file) {
        assertThat(noon(file.replaceAll(",100(?=,0|,20|\n2026)", file.startsWith("LOCATION") ? ",9999" : ",-999"))
                        .refusal())
                .contains("weather.txt:", "gaps");
    }

    @Test
    void anEpwMustSayHowManyRowsMakeAnHour() {
        assertThat(noon("LOCATION,Town,,,,1,50,15,1,100\nDATA PERIODS,1,,Data\n1998,6,1,12,60")
                        .refusal())
                .contains("weather.txt:2", "rows per hour");
    }
}
