package parksim.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parksim.Cli;
import parksim.Sketch;

/** The search must name what it cannot plan, or its plan would be for another plant. */
class UnplannableTest {
    private static final String STEP = "{machines: {M: {time: 1h}}}";

    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
        ongoing    | ongoing: true | |
        calendar   | | calendar: days |
        setups     | | setups: {time: 1h} |
        batch      | | batch: {capacity: 2} |
        switch_off | | switch_off: {after: 1h} |
        after      | | | after: [A],
        on         | | | on: M, remaining: 1h,
        """)
    void aKeyIsRefusedByName(String key, String scenario, String machine, String job) {
        String model =
                """
            calendars: {days: {open: [{hours: "06:00-22:00"}]}}
            machines: {M: {%s}}
            jobs: {A: {steps: [%s]}, B: {%s steps: [%s]}}
            """
                        .formatted(machine == null ? "" : machine, STEP, job == null ? "" : job, STEP);
        assertRefuses(Sketch.of("horizon: 24h\n" + (scenario == null ? "" : scenario), model), key);
    }

    @Test
    void fixedRowsAreNotPlannedAway() {
        assertRefuses(
                Sketch.of("horizon: 4h\nplan: plan.csv", "machines: {M: {}}\njobs: {A: {steps: [" + STEP + "]}}")
                        .with("plan.csv", "resource,job,step,start,fixed\nM,A,1,2h,yes"),
                "fixed");
    }

    @Test
    void coolingAfterTheLastStepCountsInThePlan() {
        // B first lets its 3 h of cooling run beside A: 1 + 3 = 4 h, against 2 + 1 + 3 = 6 h.
        Sketch shop = Sketch.of(
                "horizon: 8h",
                """
            machines: {M: {}}
            jobs:
              A: {steps: [{machines: {M: {time: 2h}}}]}
              B: {steps: [{machines: {M: {time: 1h}}, transfer: 3h}]}
            """);
        for (String method : new String[] {"ga", "milp"}) {
            Cli.succeed("schedule", shop.file(), "--minimise", "makespan", "--method", method, "--out", out);
            assertThat(Cli.figure(out, "makespan_h")).isEqualTo(4);
        }
    }

    private void assertRefuses(Sketch sketch, String key) {
        Cli call = Cli.call("schedule", sketch.file(), "--out", out);
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("search for plans", "'" + key + "'");
    }
}
