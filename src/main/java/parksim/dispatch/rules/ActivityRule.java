package parksim.dispatch.rules;

import java.util.List;
import parksim.dispatch.devices.StorageSetpoint;
import parksim.dispatch.program.Period;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.WindowModel;
import parksim.model.Ticks;
import parksim.model.energy.Storage;
import parksim.solver.Family;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** A storage that must run at some least power when it runs, or may run only some hours a day. */
final class ActivityRule {
    private final int[] charging;
    private final int[] discharging;

    ActivityRule(WindowModel model, Storage store, int[] charge, int[] discharge) {
        StorageSetpoint.State last = StorageSetpoint.state(store, model.state);
        charging = side(model, store, "charging", charge, last.chargingH());
        discharging = side(model, store, "discharging", discharge, last.dischargingH());
        Family oneWay = model.family(store.name(), "one-way");
        for (int t = 0; t < model.size(); t++) {
            model.program.atMost(
                    oneWay, model.place(t), Terms.of(charging[t], 1).add(discharging[t], 1), 1);
        }
    }

    /** Rounding grows with the park, and what it leaves on a side that is off must not count as hours of activity. */
    boolean isOff(Solution solution, int slot, boolean charges) {
        return SetpointReader.value(solution, (charges ? charging : discharging)[slot]) == 0;
    }

    private static int[] side(WindowModel model, Storage store, String role, int[] power, double usedHours) {
        int[] active = model.binaries(store.name(), role);
        model.activity.add(active);
        Family ceiling = model.family(store.name(), role + "-ceiling");
        Family floor = model.family(store.name(), role + "-floor");
        for (int t = 0; t < model.size(); t++) {
            double leastKw = model.slots.get(t).limit(store, store.minPowerKw());
            model.program.atMost(
                    ceiling, model.place(t), Terms.of(power[t], 1).add(active[t], -model.finiteUpper(power[t])), 0);
            model.program.atLeast(floor, model.place(t), Terms.of(power[t], 1).add(active[t], -leastKw), 0);
        }
        if (store.maxActivePerDay() < Ticks.DAY) {
            limitHours(model, store, model.family(store.name(), role + "-hours"), active, usedHours);
        }
        return active;
    }

    private static void limitHours(WindowModel model, Storage store, Family family, int[] active, double usedHours) {
        List<Period> days = Period.covering(model.slots, Ticks.DAY);
        for (int d = 0; d < days.size(); d++) {
            Terms hours = new Terms();
            days.get(d).hoursBySlot().forEach((t, overlap) -> hours.add(active[t], overlap));
            double left = Ticks.hours(store.maxActivePerDay()) - (d == 0 ? usedHours : 0);
            model.program.atMost(family, d, hours, Math.max(0, left));
        }
    }
}
