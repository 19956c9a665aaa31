package parksim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;

class DispatchLimitsTest {
    @TempDir
    Path out;

    /** The unit serves 100 kW at 0.5 but cannot run at 10 kW, which is bought at 1. A day costs 12 * 50 + 12 * 10 and a start. */
    private final Sketch month = Sketch.of(
            "horizon: 32d",
            """
            buses: {power: {}, gas: {}}
            markets: {grid: {bus: power, buy_price: 1}, fuel: {bus: gas, buy_price: 0.25}}
            converters: {unit: {input: gas, outputs: {power: 0.5}, capacity_kw: 200, min_load: 0.4, start_cost: 30}}
            loads: {site: {bus: power, kw: {daily: [%s]}}}
            """
                    .formatted("100, ".repeat(12) + "10, ".repeat(11) + "10"));

    @Test
    void aLongHorizonIsSearchedToItsGap() {
        assertThat(Cli.succeed("dispatch", month.file(), "--out", out).out())
                .contains("Bound", "only for the same draws");
        assertThat(Cli.figure(out, "cost.total")).isCloseTo(32 * 750, within(1e-3));
        assertThat(Cli.figure(out, "optimisation.bound")).isBetween(0.99 * 32 * 750, 32 * 750.0);
    }

    @Test
    void aLimitThatIsNoneIsRefused() {
        assertThat(Cli.call("dispatch", month.file(), "--gap", "5", "--out", out)
                        .status())
                .isEqualTo(2);
        assertThat(Cli.call("dispatch", month.file(), "--time-limit", "soon", "--out", out)
                        .status())
                .isEqualTo(2);
    }
}
