package parksim.dispatch;

import java.util.List;
import java.util.Map;
import parksim.model.Carbon;
import parksim.solver.LinearProgram;
import parksim.solver.Terms;

/** Prices emissions less allowances. The ladder rises, so the tiers fill in order without binaries. */
final class CarbonRule {
    private CarbonRule() {}

    static void add(Draft draft) {
        Carbon carbon = draft.energy.carbon();
        if (carbon.pricePerT() == 0) {
            return;
        }
        if (carbon.tiers() == 1) {
            for (int t = 0; t < draft.size(); t++) {
                draft.fixedCost += addNet(draft, t, draft.cost, carbon.pricePerT() / 1000);
            }
            return;
        }
        List<Period> periods = Period.covering(draft.slots, carbon.period());
        for (int p = 0; p < periods.size(); p++) {
            addLadder(draft, p, periods.get(p), p == 0 ? draft.state.periodNetKg() : 0);
        }
    }

    private static void addLadder(Draft draft, int place, Period period, double soFarKg) {
        Carbon carbon = draft.energy.carbon();
        Terms unpriced = new Terms();
        double fixedKg = soFarKg;
        for (Map.Entry<Integer, Double> part : period.hoursBySlot().entrySet()) {
            fixedKg += addNet(
                    draft,
                    part.getKey(),
                    unpriced,
                    part.getValue() / draft.slots.get(part.getKey()).hours());
        }
        for (int tier = 0; tier < carbon.tiers(); tier++) {
            double lower = tier == 0 ? -LinearProgram.UNLIMITED : 0;
            double upper = tier == carbon.tiers() - 1 ? LinearProgram.UNLIMITED : carbon.stepT() * 1000;
            int kg = draft.program.column(draft.family("carbon", "tier-" + tier), place, lower, upper);
            draft.cost.add(kg, carbon.tierPricePerT(tier) / 1000);
            unpriced.add(kg, -1);
        }
        draft.program.equal(draft.family("carbon", "ladder"), place, unpriced, -fixedKg);
        draft.fixedCost -= carbon.cost(soFarKg);
    }

    /** Adds a multiple of a slot's net emissions to the terms, and returns its constant part. */
    private static double addNet(Draft draft, int t, Terms terms, double factor) {
        terms.add(draft.emittedKg[t], factor).add(draft.allowedKg[t], -factor);
        return draft.slots.get(t).processKg() * factor;
    }
}
