package parksim.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import parksim.Sketch;
import parksim.model.Ticks;

/** What a meter's file says beside its values, and would make a bill wrong if it were passed over. */
class MeterWarningsTest {
    private static Sketch meter(String keys, String header, String first, String second) {
        return Sketch.of(
                        "start: 2026-01-05T00:00\nhorizon: 1h",
                        Sketch.GRID + "loads: {site: {bus: power, kw: {file: meter.csv" + keys + "}}}")
                .with("meter.csv", header + "\n2026-01-05 00:00," + first + "\n2026-01-05 00:30," + second);
    }

    private static List<String> warnings(Sketch sketch) {
        return sketch.load().warnings();
    }

    @Test
    void aMultiplierIsToldForIntervalDataToo() {
        String header = "Wandlerfaktor,40\ntime,kW";
        assertThat(warnings(meter("", header, "4", "5")))
                .singleElement()
                .asString()
                .contains("multiplier of 40");
        assertThat(warnings(meter(", scale: 40", header, "4", "5"))).isEmpty();
    }

    @Test
    void shortRowsWithoutAUnitAreSaidToBeReadAsKw() {
        assertThat(warnings(meter("", "time,value", "4", "5")))
                .singleElement()
                .asString()
                .contains("read as kW");
        assertThat(warnings(meter(", unit: kW", "time,value", "4", "5"))).isEmpty();
        assertThat(warnings(meter("", "time,load", "4", "5"))).isEmpty();
    }

    @Test
    void anEnergysObisCodeSpeaksAgainstKw() {
        assertThat(meter(", column: Wert", "time,Wert,OBIS", "4,1-1:1.29.0", "5,1-1:1.29.0")
                        .refusal())
                .contains("OBIS code of an energy", "unit: kWh");
    }

    @Test
    void aZeroThatIsMarkedAsMissingIsTold() {
        assertThat(warnings(meter("", "time,kWh,Quality", "4,Actual", "0,Missing")))
                .singleElement()
                .asString()
                .contains("meter.csv:3", "'Missing' under 'Quality' marks 1 row");
        assertThat(warnings(meter("", "time,kWh,Quality", "4,Actual", "5,Estimated")))
                .isEmpty();
    }

    @Test
    void aDoubtfulMarkIsShownBothWays() {
        assertThat(meter("", "time,kW", "\"47,360\"", "5").refusal())
                .contains("47360 with 'decimal: point', and 47.360 with 'decimal: comma'");
    }

    @Test
    void theRepeatedHourMayBeMarkedWithAAndB() {
        Sketch sketch = Sketch.of(
                        "start: 2026-10-25T01:00\nhorizon: 4h",
                        Sketch.GRID + "site: {timezone: Europe/Berlin}\nloads: {site: {bus: power, kw: {file: m.csv}}}")
                .with(
                        "m.csv",
                        "Datum;Uhrzeit;kW\n25.10.2026;01:00;1\n25.10.2026;02A:00;2\n25.10.2026;02B:00;3\n25.10.2026;03:00;4");
        assertThat(sketch.scenario().park().energy().loads().get(0).kw().at(2 * Ticks.HOUR))
                .isEqualTo(3);
    }

    @Test
    void thirtyOneDaysAreNotAnOctoberWithItsExtraHour() {
        Sketch october =
                Sketch.of("start: 2026-10-01T00:00\nhorizon: 31d", Sketch.GRID + "site: {timezone: Europe/Berlin}");
        assertThat(warnings(october)).singleElement().asString().contains("Sat 31 Oct 23:00", "'horizon: 745h'");
        assertThat(warnings(october.set("horizon=745h"))).isEmpty();
    }
}
