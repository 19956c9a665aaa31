package parksim.dispatch;

import java.util.List;
import parksim.model.Storage;
import parksim.model.Ticks;
import parksim.solver.Family;
import parksim.solver.Terms;

/** A storage that must run at some least power when it runs, or may run only some hours a day. */
final class ActivityRule {
    private ActivityRule() {}

    static void add(Draft draft, int index, int[] charge, int[] discharge) {
        Storage store = draft.energy.storages().get(index);
        int[] charging = side(draft, store, "charging", charge, draft.state.activeHours[index][0]);
        int[] discharging = side(draft, store, "discharging", discharge, draft.state.activeHours[index][1]);
        Family oneWay = draft.family(store.name(), "one-way");
        for (int t = 0; t < draft.size(); t++) {
            draft.program.atMost(
                    oneWay, draft.place(t), Terms.of(charging[t], 1).add(discharging[t], 1), 1);
        }
    }

    private static int[] side(Draft draft, Storage store, String role, int[] power, double usedHours) {
        int[] active = draft.binaries(store.name(), role);
        draft.activity.add(active);
        Family ceiling = draft.family(store.name(), role + "-ceiling");
        Family floor = draft.family(store.name(), role + "-floor");
        for (int t = 0; t < draft.size(); t++) {
            double leastKw = draft.slots.get(t).limit(store, store.minPowerKw());
            draft.program.atMost(
                    ceiling, draft.place(t), Terms.of(power[t], 1).add(active[t], -draft.finiteUpper(power[t])), 0);
            draft.program.atLeast(floor, draft.place(t), Terms.of(power[t], 1).add(active[t], -leastKw), 0);
        }
        if (store.maxActivePerDay() < Ticks.DAY) {
            limitHours(draft, store, draft.family(store.name(), role + "-hours"), active, usedHours);
        }
        return active;
    }

    private static void limitHours(Draft draft, Storage store, Family family, int[] active, double usedHours) {
        List<Period> days = Period.covering(draft.slots, Ticks.DAY);
        for (int d = 0; d < days.size(); d++) {
            Terms hours = new Terms();
            days.get(d).hoursBySlot().forEach((t, overlap) -> hours.add(active[t], overlap));
            double left = Ticks.hours(store.maxActivePerDay()) - (d == 0 ? usedHours : 0);
            draft.program.atMost(family, d, hours, Math.max(0, left));
        }
    }
}
