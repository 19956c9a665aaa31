package parksim.audit;

import java.util.HashMap;
import java.util.Map;
import parksim.cosim.RunResult;
import parksim.cosim.books.Interval;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.devices.StorageSetpoint;
import parksim.model.Ticks;
import parksim.model.energy.Storage;

/** A storage's level follows its equation, and it keeps its limits. */
final class StorageAudit {
    private StorageAudit() {}

    static void check(RunResult run, AuditLog log) {
        for (Storage store : run.park().energy().storages()) {
            double level = store.initialKwh();
            Map<Long, Long> charging = new HashMap<>();
            Map<Long, Long> discharging = new HashMap<>();
            for (Interval interval : run.intervals()) {
                Slot slot = interval.slot();
                StorageSetpoint charge = interval.setpoints().of(store.name(), StorageSetpoint.class);
                checkLevel(store, level, charge, slot, log);
                checkSide(store, store.charge(), charge.chargeKw(), slot, charging, log);
                checkSide(store, store.discharge(), charge.dischargeKw(), slot, discharging, log);
                log.require(
                        charge.chargeKw() == 0 || charge.dischargeKw() == 0,
                        store.name(),
                        slot.from(),
                        "it charges and discharges at once");
                level = charge.levelKwh();
            }
        }
    }

    private static void checkLevel(Storage store, double before, StorageSetpoint charge, Slot slot, AuditLog log) {
        double standing = before * StrictMath.pow(1 - store.lossPerH(), slot.hours());
        double gainKw = charge.chargeKw() * store.charge().efficiency()
                - charge.dischargeKw() / store.discharge().efficiency();
        log.equal(charge.levelKwh(), standing + gainKw * slot.hours(), store.name(), slot.from(), "the level");
        log.within(
                charge.levelKwh(),
                Math.min(store.minKwh(), standing),
                store.capacityKwh(),
                store.name(),
                slot.from(),
                "the level");
    }

    private static void checkSide(
            Storage store, Storage.Side side, double kw, Slot slot, Map<Long, Long> activeByDay, AuditLog log) {
        if (kw == 0) {
            return;
        }
        double allowed = side.allowed().mean(slot.from(), slot.to());
        double maxKw = allowed == 0 ? 0 : allowed * side.maxKw();
        log.within(
                kw,
                log.limit(store, store.minPowerKw(), slot),
                log.limit(store, maxKw, slot),
                store.name(),
                slot.from(),
                "the power");
        for (long day = slot.from() / Ticks.DAY; day * Ticks.DAY < slot.to(); day++) {
            long part = Math.min(slot.to(), (day + 1) * Ticks.DAY) - Math.max(slot.from(), day * Ticks.DAY);
            log.require(
                    activeByDay.merge(day, part, Long::sum) <= store.maxActivePerDay() + Ticks.SECOND,
                    store.name(),
                    slot.from(),
                    "it is active for too long that day");
        }
    }
}
