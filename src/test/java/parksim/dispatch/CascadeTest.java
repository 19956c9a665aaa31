package parksim.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static parksim.Sketch.flow;

import org.junit.jupiter.api.Test;
import parksim.Sketch;

class CascadeTest {
    private static Sketch store(String... settings) {
        return Sketch.of(
                        "horizon: 3h",
                        """
                buses: {power: {}}
                markets: {grid: {bus: power, buy_price: [1, 5, 9]}}
                storages: {ice: {bus: power, capacity_kwh: 100}}
                loads: {site: {bus: power, kw: [0, 30, 40]}}
                """)
                .set(settings);
    }

    @Test
    void aSharedCapacityGoesWhereItSavesMost() {
        Sketch sketch = Sketch.of(
                "horizon: 1h",
                """
                buses: {power: {}, heat: {}, cold: {}}
                markets: {grid: {bus: power, buy_price: 1}, steam: {bus: heat, buy_price: 5}, ice: {bus: cold, buy_price: 10}}
                converters: {cooling: {input: power, outputs: {cold: 2}}, heating: {input: power, outputs: {heat: 4}}}
                shared_capacities: {unit: {converters: [cooling, heating], capacity_kw: 100}}
                loads: {rooms: {bus: cold, kw: 80}, water: {bus: heat, kw: 80}}
                """);
        sketch.costs(80 / 2.0 + 20 / 4.0 + 60 * 5);
        sketch.set("faults=[{target: unit, at: 0h, for: 1h, capacity: 0.5}]").costs(50 / 2.0 + 30 * 10 + 80 * 5);
    }

    @Test
    void aStoreKeepsToItsHours() {
        store().costs(70);
        store("storages.ice.charge_hours='01:00-02:00'").costs(70 * 5);
        store("storages.ice.discharge_hours='23:00-02:00'").costs(30 + 40 * 9);
    }

    @Test
    void wearIsPaidOnWhatIsCharged() {
        store("storages.ice.wear_per_kwh=2").costs(70 * 3);
        store("storages.ice.wear_per_kwh=5").costs(30 * 5 + 40 * 6);
    }

    @Test
    void heatGoesDownAGradeButNotUp() {
        Sketch.of(
                        "horizon: 2h",
                        """
                buses: {steam: {}, warm: {}}
                markets: {steam-main: {bus: steam, buy_price: 3}, warm-main: {bus: warm, buy_price: [1, 7]}}
                links: {let-down: {from: steam, to: warm}}
                loads: {press: {bus: steam, kw: 10}, water: {bus: warm, kw: 100}}
                """)
                .costs(20 * 3 + 100 + 100 * 3);
    }

    @Test
    void aBrokenPressCostsTheChillerItsHeat() {
        Sketch sketch = Sketch.of(
                "horizon: 3h\nfaults: [{target: press, at: 1h, for: 1h}]",
                """
                buses: {steam: {}, warm: {vent: true}, cold: {}}
                markets: {steam-main: {bus: steam, buy_price: 1}, ice: {bus: cold, buy_price: 10}}
                converters: {chiller: {input: warm, outputs: {cold: 0.8}}}
                loads: {rooms: {bus: cold, kw: 40}}
                workshops: {press: {kw: {steam: 100}}}
                recoveries: {press-heat: {of: press, from: steam, to: warm, share: 0.5}}
                """);
        assertThat(flow(sketch.run(), "chiller", "cold")).isEqualTo("40 0 40");
        sketch.costs(200 + 40 * 10);
        assertThat(flow(sketch.set("faults.0.capacity=0.5").run(), "chiller", "cold"))
                .isEqualTo("40 20 40");
    }
}
