package parksim.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import parksim.Sketch;
import parksim.model.Decimals;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.factory.Buffer;
import parksim.model.factory.Plan;
import parksim.model.scenario.Scenario;

class ScenarioReaderTest {
    private static final String SHOP =
            """
            buffers: {a: {initial: 9}, b: {}}
            machines: {M1: {}, M2: {}}
            jobs: {A: {steps: [{machines: {M1: {time: 1h}}}, {machines: {M2: {time: 1h}}}]}}
            transfers: {van: {from: a, to: b, max_per_h: 2}}
            """;

    @Test
    void everyMistakeIsReportedAtOnceWithLineValueAndFix() {
        assertThat(Sketch.of(
                                "horizon: 2h\nfaults: [{target: gird, at: 1h, for: soon}]",
                                Sketch.GRID
                                        + """
                storages:
                  battery:
                    bus: powr
                    capacty_kwh: 5
                    charge_efficiency: 90
                loads:
                  site: {bus: power, kw: [1]}
                  grid: {bus: power}
                """)
                        .refusal()
                        .lines())
                .containsExactlyInAnyOrder(
                        "model.yaml:5: storages.battery.bus: unknown bus 'powr'; did you mean 'power'?",
                        "model.yaml:6: storages.battery: unknown key 'capacty_kwh'; did you mean 'capacity_kwh'?",
                        "model.yaml:7: storages.battery.charge_efficiency: '90' must be a share above 0, up to 1; for 90% write 0.9",
                        "model.yaml:9: loads.site.kw: the list has 1 values, but the horizon of 2 h needs 2; add values, or repeat a day with {daily: [...]}",
                        "model.yaml:10: loads.grid: the name 'grid' is already used under markets; rename one of them",
                        "model.yaml:10: loads.grid: the key 'kw' is missing; add it",
                        "scenario.yaml:4: faults.0.target: unknown device, machine, workshop or transfer 'gird'; did you mean 'grid'?",
                        "scenario.yaml:4: faults.0.for: 'soon' is not a duration; write it like 45s, 30min, 1.5h or 5d");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name: a\\nname: b | model.yaml:2: duplicate key 'name'",
                "buses:\\n\\tpower: {} | model.yaml:2: this is not valid YAML",
                "format: 2 | reads format 1, not '2'",
                "site: {timezone: Europe/Berln} | did you mean 'Europe/Berlin'?",
                "buses: &a {x: *a} | has no finished anchor",
                "extend: model.yaml | in a circle",
                "buffers: {a: {capacity: 1,5}} | write decimals with a point"
            })
    void refuses(String model, String message) {
        assertThat(Sketch.of("horizon: 1h", model.replace("\\n", "\n").replace("\\t", "\t"))
                        .refusal())
                .contains(message);
    }

    @Test
    void deepNestingAndAliasBombsAreRefused() {
        assertThat(Sketch.of("horizon: 1h", "name: " + "[".repeat(5000)).refusal())
                .contains("model.yaml:1");
        String bomb = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + " ,").repeat(9) + "]\n")
                .collect(Collectors.joining());
        assertThat(Sketch.of("horizon: 1h", "a0: &a0 [1]\n" + bomb).refusal()).contains("with aliases expanded");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M1,A,1 | step 2 of A is missing",
                "M1,A,1;M2,A,2;M1,A,1 | plan.csv:4: step 1 of A is already planned on line 2",
                "M2,A,1 | plan.csv:2: M2 cannot do step 1 of A; choose from M1",
                "M3,A,1 | plan.csv:2: unknown resource 'M3'",
                "M1,A,1;M2,A,2;van,,,1,1.5;van,,,1.5,1 | plan.csv:5: van would send 2.5 in one hour"
            })
    void refusesAPlanThatDoesNotFitTheModel(String rows, String message) {
        assertThat(Sketch.of("horizon: 9h", SHOP)
                        .plan("resource,job,step,start_h,quantity", rows.replace(';', '\n'))
                        .refusal())
                .contains(message);
    }

    @Test
    void aScenarioExtendsAnotherAndChangesItsModel() {
        Sketch base = Sketch.of("horizon: 9h", SHOP)
                .with(
                        "more.yaml",
                        "extend: scenario.yaml\nmodel: {buffers: {a: {initial: 3}}, transfers: {van: null}}");
        Scenario scenario =
                ScenarioReader.read(base.path("more.yaml"), List.of(), null).scenario();
        assertThat(scenario.timing().horizon()).isEqualTo(9 * Ticks.HOUR);
        assertThat(scenario.park().production().buffers())
                .extracting(Buffer::initial)
                .containsExactly(3.0, 0.0);
        assertThat(scenario.park().production().transfers()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2026-03-29T00:00, 1 1 3 1", "2026-10-25T00:00, 1 1 2.5 2.5"})
    void aDailyPatternFollowsTheWallClock(String start, String means) {
        Series price = Sketch.of("horizon: 4h\nstart: " + start, Sketch.GRID + "site: {timezone: Europe/Berlin}")
                .set("markets.grid.buy_price={daily: {'02:00': 2, '02:30': 3, '04:00': 1}}")
                .scenario()
                .park()
                .energy()
                .markets()
                .get(0)
                .buyPrice();
        assertThat(IntStream.range(0, 4)
                        .mapToObj(h -> Decimals.brief(price.mean(h * Ticks.HOUR, (h + 1) * Ticks.HOUR))))
                .containsExactly(means.split(" "));
    }

    @Test
    void aMarkForAMissingValueIsReadAsEmptyAloud() {
        Loaded loaded = Sketch.of("horizon: 4h", "workshops: {mill: {}}")
                .plan("resource,start_h,hours", "mill,#N/A,1", "mill,NaN,1")
                .load();
        assertThat(loaded.scenario().plan().workshopRows())
                .extracting(Plan.WorkshopRow::start)
                .containsOnly(Plan.UNTIMED);
        assertThat(loaded.warnings())
                .singleElement()
                .asString()
                .contains("plan.csv:2: '#N/A' under start_h is read as an empty cell");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(park),1,M,1", "B,1,(vent),1"})
    void aBadNameInAJobsFileIsReportedOnItsLine(String row) {
        assertThat(Sketch.of("horizon: 4h", "jobs: {file: jobs.csv}")
                        .with("jobs.csv", "job,step,machine,time\nA,1,M,1\n" + row)
                        .refusal())
                .startsWith("jobs.csv:3: results use the name");
    }

    @Test
    void aModelGivenAsTheScenarioIsToldSoOnce() {
        Path model = Sketch.of("horizon: 1h", Sketch.GRID).path("model.yaml");
        assertThatThrownBy(() -> ScenarioReader.read(model, List.of(), null))
                .hasMessageContaining("this is a model; give a scenario")
                .hasMessageNotContaining("\n");
    }

    @Test
    void aSettingForAMisspeltElementNamesTheOneMeant() {
        assertThat(Sketch.of("horizon: 1h", Sketch.GRID)
                        .set("markets.gird.max_buy_kw=5")
                        .refusal())
                .contains("did you mean 'grid'?");
    }

    @Test
    void aDrawWithoutItsBusGetsAnExample() {
        assertThat(Sketch.of("horizon: 1h", Sketch.GRID + "workshops: {mill: {kw: 40}}")
                        .refusal())
                .contains("for each bus, such as {power: ");
    }

    @Test
    void timesThatMayBeMeantOtherwiseAreRemarkedOn() {
        Loaded loaded = Sketch.of("horizon: 30h\nstep: 15\nstart: 2026-01-05T06:00", "workshops: {mill: {}}")
                .plan("resource,start_h,hours", "mill,14:00,1")
                .load();
        assertThat(loaded.warnings())
                .satisfiesExactly(step -> assertThat(step).contains("write 15min for minutes"), clock -> assertThat(
                                clock)
                        .contains("plan.csv:2: '14:00' under start_h is read as the time since the start at 06:00"));
    }

    @Test
    void aWeatherChainNeedsOddsForJustTheSkiesThatCanCome() {
        Sketch sketch = Sketch.of(
                "horizon: 2d\nweather: {days: [sunny], chain: {sunny: {sunny: 0.5, rainy: 0.5}}}",
                "site: {latitude: 50, longitude: 0}");
        assertThat(sketch.refusal()).contains("a day can be rainy").doesNotContain("cloudy");
        assertThat(sketch.set("weather.chain.rainy={sunny: 1}").scenario().randomWeather())
                .isNotNull();
    }

    @Test
    void aBatchThatNeverFitsIsRemarkedOn() {
        Sketch sketch =
                Sketch.of("horizon: 4h", "buffers: {pile: {capacity: 5}}\nworkshops: {mill: {makes: {pile: 10}}}");
        assertThat(sketch.load().warnings())
                .singleElement()
                .asString()
                .contains("makes 10, which never fits into 'pile'");
        assertThat(sketch.set("workshops.mill.cycle=30min").load().warnings()).isEmpty();
    }

    @Test
    void aRefusedRowOfAJobsFileIsNotAlsoReportedAsAGap() {
        assertThat(Sketch.of("horizon: 4h", "jobs: {file: jobs.csv}")
                        .with("jobs.csv", "job,step,machine,time\nA,1,M,soon\nA,2,M,1")
                        .refusal())
                .startsWith("jobs.csv:2: 'soon' is not a number")
                .hasLineCount(1);
    }
}
