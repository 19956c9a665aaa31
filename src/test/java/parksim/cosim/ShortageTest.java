package parksim.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import parksim.Sketch;

class ShortageTest {
    @Test
    void aStorageThatCannotRefillIsWarnedOf() {
        Sketch sketch = Sketch.of(
                "horizon: 2h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: [5, 1]}}
        storages: {battery: {bus: power, capacity_kwh: 80, initial_kwh: 80}}
        loads: {site: {bus: power, kw: [50, 0]}}
        """);
        assertThat(sketch.run().warnings()).isEmpty();
        assertThat(sketch.set("faults=[{target: grid, at: 1h, for: 1h}]").run().warnings())
                .singleElement()
                .asString()
                .contains("'battery' ends at 30 kWh");
    }
}
