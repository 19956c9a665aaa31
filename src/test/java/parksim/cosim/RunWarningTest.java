package parksim.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import parksim.Sketch;

/** Where a run holds only by a limit of its method, it says so. */
class RunWarningTest {
    /** The load's mean is 100 kW, and its second half-hour 150. */
    private static Sketch cut(int gensetKw) {
        return Sketch.of(
                        "start: 2026-01-05T00:00\nhorizon: 1h\nfaults: [{target: grid, at: 0h, for: 1h}]",
                        """
                        buses: {power: {}, oil: {}}
                        markets: {grid: {bus: power, buy_price: 1}, depot: {bus: oil, buy_price: 1}}
                        loads: {site: {bus: power, kw: {file: meter.csv}}}
                        converters: {genset: {input: oil, outputs: {power: 0.4}, capacity_kw: %d}}
                        """
                                .formatted(gensetKw))
                .with("meter.csv", "time,kW\n2026-01-05 00:00,50\n2026-01-05 00:30,150");
    }

    @Test
    void aLoadsPeakThatTheStepHidesIsTold() {
        assertThat(cut(120).run().warnings()).singleElement().asString().contains("Mon 00:30", "'step: 30min'");
        assertThat(cut(120).set("step=30min").run().books().unservedKwh()).isBetween(14.999, 15.001);
        assertThat(cut(150).run().warnings()).isEmpty();
    }

    /** M opens 06:00 to 22:00, the horizon ends at 22:00, and B waits for A's ten hours. */
    private static RunResult ongoing(String hoursOfB, String due) {
        return Sketch.of(
                        "start: 2026-01-05T06:00\nhorizon: 16h\nongoing: true",
                        """
                        calendars: {days: {open: [{hours: "06:00-22:00"}]}}
                        machines: {M: {calendar: days}}
                        jobs:
                          A: {steps: [{machines: {M: {time: 10h}}}]}
                          B: {due: %s, release: 1h, steps: [{machines: {M: {time: %s}}}]}
                        """
                                .formatted(due, hoursOfB))
                .run();
    }

    @Test
    void anOrderThatIsBoundToBeLateAfterTheHorizonIsTold() {
        RunResult closedUntilTooLate = ongoing("7h", "2026-01-05");
        assertThat(closedUntilTooLate.feasible()).isTrue();
        assertThat(closedUntilTooLate.warnings()).singleElement().asString().contains("'B' cannot be on time");
        assertThat(ongoing("40h", "2026-01-06").warnings()).hasSize(1);
        assertThat(ongoing("7h", "2026-01-06").warnings()).isEmpty();
        assertThat(ongoing("6h", "2026-01-05").warnings()).isEmpty();
    }
}
