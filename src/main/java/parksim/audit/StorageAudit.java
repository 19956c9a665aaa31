package parksim.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import parksim.cosim.RunResult;
import parksim.cosim.books.Interval;
import parksim.dispatch.devices.MarketSetpoint;
import parksim.dispatch.devices.Setpoints;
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
            checkRamps(store, run.course(), log);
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
                checkReserve(store, charge, interval.setpoints(), log);
                level = charge.levelKwh();
            }
        }
    }

    private static void checkRamps(Storage store, List<Setpoints> course, AuditLog log) {
        for (int t = 1; t < course.size() && Double.isFinite(store.rampKwPerH()); t++) {
            Slot slot = course.get(t).slot();
            StorageSetpoint last = course.get(t - 1).of(store.name(), StorageSetpoint.class);
            StorageSetpoint own = course.get(t).of(store.name(), StorageSetpoint.class);
            double rampKw = store.rampKwPerH() * slot.hours();
            double lastKw = last.dischargeKw() - last.chargeKw();
            log.within(
                    own.dischargeKw() - own.chargeKw(),
                    (own.mayCutOut() ? Math.min(0, lastKw) : lastKw) - rampKw,
                    (own.mayCutOut() ? Math.max(0, lastKw) : lastKw) + rampKw,
                    store.name(),
                    slot.from(),
                    "the ramped power");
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

    /** Under its reserve, it takes what the markets on its bus have to spare, unless a rule on its activity forbids that. */
    private static void checkReserve(Storage store, StorageSetpoint own, Setpoints set, AuditLog log) {
        Slot slot = set.slot();
        if (own.levelKwh() >= store.reserveKwh()
                || store.minPowerKw() > 0
                || Double.isFinite(store.rampKwPerH())
                || store.maxActivePerDay() < Ticks.DAY
                || !store.hasReserve()) {
            return;
        }
        double spareKw = 0;
        for (MarketSetpoint trade : set.all(MarketSetpoint.class)) {
            double limitKw = log.limit(trade.device(), trade.device().maxBuyKw(), slot);
            // In a part of a step, a limit on the step's mean may already be spent.
            if (trade.device().bus().equals(store.bus()) && (slot.isWholeStep() || Double.isInfinite(limitKw))) {
                spareKw += limitKw - trade.buyKw() + trade.sellKw();
            }
        }
        double allowed = slot.mean(store.charge().allowed());
        double roomKw = own.dischargeKw()
                + (allowed == 0 ? 0 : allowed * log.limit(store, store.charge().maxKw(), slot))
                - own.chargeKw();
        double missedKwh = Math.min(
                store.reserveKwh() - own.levelKwh(),
                Math.min(spareKw, roomKw) * slot.hours() * store.charge().efficiency());
        log.require(
                missedKwh <= 1e-3 + 1e-2 * store.reserveKwh(),
                store.name(),
                slot.from(),
                "it is under its reserve although a market could spare it");
    }

    private static void checkSide(
            Storage store, Storage.Side side, double kw, Slot slot, Map<Long, Long> activeByDay, AuditLog log) {
        // The solver's rounding grows with the park, and so small a share of the least power is no activity.
        if (Math.abs(kw) <= 1e-8 * store.minPowerKw()) {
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
