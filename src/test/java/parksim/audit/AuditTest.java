package parksim.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import parksim.Sketch;
import parksim.cosim.RunResult;
import parksim.model.Fault;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.factory.Availability;

/** Doctors one number of a sound run at a time. */
class AuditTest {
    private static final RunResult RUN = Sketch.of(
                    "horizon: 4h",
                    """
            buses: {power: {}, gas: {}}
            markets: {grid: {bus: power, buy_price: [1, 9, 9, 9]}, gas-main: {bus: gas, buy_price: 2}}
            converters: {engine: {input: gas, outputs: {power: 0.5}, capacity_kw: 50, ramp_up_kw_per_h: 20, initial_kw: 0}}
            storages: {battery: {bus: power, capacity_kwh: 30}}
            buffers: {done: {}}
            machines: {M: {}}
            jobs:
              A: &job {steps: [{machines: {M: {time: 2h, kw: {power: 80}}}, loss: 0.1}]}
              B: *job
            workshops: {mill: {makes: {done: 2}}}
            """)
            .run();

    /** A copy of a tree of records and lists, with the value at a dotted path replaced. */
    private static Object with(Object tree, String path, Object value) throws ReflectiveOperationException {
        if (path.isEmpty()) {
            return value;
        }
        String head = path.replaceFirst("\\..*", "");
        String rest = path.substring(Math.min(path.length(), head.length() + 1));
        if (tree instanceof List<?> list) {
            List<Object> copy = new ArrayList<>(list);
            copy.set(Integer.parseInt(head), with(list.get(Integer.parseInt(head)), rest, value));
            return copy;
        }
        List<Object> parts = new ArrayList<>();
        for (RecordComponent part : tree.getClass().getRecordComponents()) {
            Object old = part.getAccessor().invoke(tree);
            parts.add(part.getName().equals(head) ? with(old, rest, value) : old);
        }
        return tree.getClass().getConstructors()[0].newInstance(parts.toArray());
    }

    private static final RunResult FLEXIBLE = Sketch.of(
                    "horizon: 3h",
                    """
        buses: {power: {}, cold: {}, steam: {}, warm: {vent: true}}
        markets: {grid: {bus: power, buy_price: [1, 9, 9]}, steam-main: {bus: steam, buy_price: 1}}
        converters: {chiller: {input: power, outputs: {cold: 2}}}
        shared_capacities: {unit: {converters: [chiller], capacity_kw: 50}}
        storages: {battery: {bus: power, capacity_kwh: 30, wear_per_kwh: 1}}
        loads: {site: {bus: power, kw: 100, shift: {in: 0.2, out: 0.1, cost_per_kwh: 1}}, rooms: {bus: cold, kw: 40}, taps: {bus: warm, kw: 50}}
        fleets: {cars: {bus: power, plugged: "00:00-02:00", capacity_kwh: 40, arrival_kwh: 10, max_charge_kw: 20}}
        workshops: {press: {kw: {steam: 100}}}
        recoveries: {press-heat: {of: press, from: steam, to: warm, share: 0.5}}
        """)
            .run();

    static Stream<Arguments> flexibleDoctorings() {
        String energy = "scenario.park.energy.";
        return Stream.of(
                Arguments.of(energy + "sharedCapacities.0.capacityKw", 30.0, "the shared output"),
                Arguments.of(energy + "storages.0.charge.allowed", Series.ZERO, "battery at 0:00"),
                Arguments.of(energy + "storages.0.wearPerKwh", 2.0, "cost."),
                Arguments.of(energy + "renewables.0.source.share", 0.4, "press-heat at 0:00"),
                Arguments.of(energy + "loads.0.levers.0.share", 0.1, "the flexible power"),
                Arguments.of(energy + "loads.0.levers.1.costPerKwh", 2.0, "cost.compensation"),
                Arguments.of("intervals.1.setpoints.devices.5.leverKw.1", 5.0, "the day's shifted energy"),
                Arguments.of(energy + "fleets.0.charging.maxKw", 15.0, "the charging power"),
                Arguments.of(energy + "fleets.0.charge.arrivalKwh", 5.0, "cars at 0:00: the level"),
                Arguments.of("intervals.1.setpoints.devices.8.missingKwh", 5.0, "missing at departure"));
    }

    @ParameterizedTest
    @MethodSource("flexibleDoctorings")
    void catchesInFlexibleParks(String path, Object value, String finding) throws ReflectiveOperationException {
        assertThat(String.join("\n", Audit.findings((RunResult) with(FLEXIBLE, path, value))))
                .contains(finding);
    }

    private static final RunResult OUTAGE = Sketch.of(
                    "horizon: 4h\nfaults: [{target: grid, at: 1h, for: 2h}]",
                    """
        buses: {power: {}, diesel: {}}
        markets: {grid: {bus: power, buy_price: 1}}
        converters: {genset: {input: diesel, outputs: {power: 0.5}, capacity_kw: 100, backup: {for: grid, start_delay: 30min}}}
        storages: {tank: {bus: diesel, initial_kwh: 900, value_per_kwh: 1}, battery: {bus: power, capacity_kwh: 50, end: free, max_discharge_kw: 0}}
        loads: {servers: {bus: power, kw: 80, priority: 2}, offices: {bus: power, kw: 60, priority: 1, critical: false}}
        """)
            .run();

    static Stream<Arguments> outageDoctorings() {
        String energy = "scenario.park.energy.";
        return Stream.of(
                Arguments.of(energy + "converters.0.backup.startDelay", Ticks.HOUR, "genset at 1:30: the output"),
                Arguments.of(energy + "converters.0.backup.covers", "tank", "genset at 1:30: the output"),
                Arguments.of(energy + "storages.0.valuePerKwh", 2.0, "cost.energy"),
                Arguments.of(energy + "storages.1.reserveKwh", 40.0, "under its reserve"),
                Arguments.of(energy + "loads.1.critical", true, "the violations disagree"),
                Arguments.of("intervals.2.setpoints.devices.5.device.priority", 3, "while servers is served"));
    }

    @ParameterizedTest
    @MethodSource("outageDoctorings")
    void catchesInOutages(String path, Object value, String finding) throws ReflectiveOperationException {
        assertThat(String.join("\n", Audit.findings((RunResult) with(OUTAGE, path, value))))
                .contains(finding);
    }

    private static final RunResult FACTORY = Sketch.of(
                    "horizon: 9h\nrule: fifo\nfaults: [{target: M, at: 3h, for: 1h}]",
                    """
        calendars: {late: {closed: [{from: 0h, for: 1h}]}}
        machines:
          M: {calendar: late, setups: {initial: x, time: 30min}, batch: {capacity: 9}, switch_off: {warm_up: {time: 1h}}, after_breakdown: {work: scrap, restart: 1h}}
        jobs: {A: {quantity: 4, value_per_unit: 5, steps: [{machines: {M: {time: 2h}}, family: y}]}}
        """)
            .run();

    static Stream<Arguments> factoryDoctorings() {
        String machine = "scenario.park.production.machines.0.";
        String availability = machine + "traits.availability.";
        return Stream.of(
                Arguments.of(availability + "calendar.open.1.from", 2 * Ticks.HOUR, "contradicts its calendar"),
                Arguments.of(
                        availability + "switchOff.warmUp", 2 * Ticks.HOUR, "before its restart or warm-up is over"),
                Arguments.of(availability + "afterBreakdown.restart", Ticks.MINUTE, "restarts for too long"),
                Arguments.of(availability + "afterBreakdown.longerThan", Ticks.HOUR, "its stops do not act"),
                Arguments.of(availability + "afterBreakdown.work", Availability.Work.REDO, "its stops do not act"),
                Arguments.of(machine + "setups.time", Ticks.HOUR, "its setup is not the model's"),
                Arguments.of(machine + "batch.capacity", 3.0, "the batch is 4"),
                Arguments.of("production.scraps.0.value", 19.0, "losses.scrap"),
                Arguments.of("production.scraps.0.time", 0L, "not scrapped when it should be"));
    }

    @ParameterizedTest
    @MethodSource("factoryDoctorings")
    void catchesInFactories(String path, Object value, String finding) throws ReflectiveOperationException {
        assertThat(String.join("\n", Audit.findings((RunResult) with(FACTORY, path, value))))
                .contains(finding);
    }

    static Stream<Arguments> doctorings() {
        return Stream.of(
                Arguments.of("intervals.1.setpoints.devices.0.buyKw", 500.0, "power at 1:00: the supply"),
                Arguments.of("intervals.0.setpoints.devices.0.sellKw", 5.0, "buys and sells at once"),
                Arguments.of("intervals.0.setpoints.devices.3.levelKwh", 29.0, "battery at 0:00: the level"),
                Arguments.of("intervals.0.setpoints.devices.3.dischargeKw", 1.0, "charges and discharges at once"),
                Arguments.of("scenario.park.energy.converters.0.rampUpKwPerH", 10.0, "the ramped output"),
                Arguments.of("scenario.park.energy.converters.0.capacityKw", 45.0, "the output is 50"),
                Arguments.of("faults", List.of(new Fault("grid", 0, Ticks.HOUR, 0, false)), "the purchase"),
                Arguments.of("intervals.0.draws.values", new double[] {70, 0, 0, 0}, "M at 0:00: its draw"),
                Arguments.of("production.operations.0.end", 3 * Ticks.HOUR, "does two things at once"),
                Arguments.of("production.operations.0.work", Ticks.HOUR, "working time"),
                Arguments.of("production.jobs.0.quantity", 1.0, "final quantity"),
                Arguments.of("production.movements.0.amount", 3.0, "what it put into done"),
                Arguments.of("production.finalLevels.0", 9.0, "the final level"),
                Arguments.of("books.accounts", Map.of(), "cost.energy"),
                Arguments.of("books.bill", 1.0, "bill"));
    }

    @ParameterizedTest
    @MethodSource("doctorings")
    void catches(String path, Object value, String finding) throws ReflectiveOperationException {
        RunResult doctored = (RunResult) with(RUN, path, value);
        assertThatThrownBy(() -> Audit.passed(doctored))
                .isInstanceOf(AuditException.class)
                .hasMessageContaining(finding);
    }
}
