package parksim.dispatch;

import java.util.Arrays;
import parksim.model.Renewable;
import parksim.solver.Solution;

/** A renewable gives up to what is available. */
final class RenewableRule implements Reading<Setpoints.Harvest> {
    final int[] used;
    private final double[] availableKw;

    RenewableRule(Draft draft, int index) {
        Renewable source = draft.energy.renewables().get(index);
        availableKw = new double[draft.size()];
        Arrays.setAll(
                availableKw,
                t -> draft.slots.get(t).limit(source, draft.slots.get(t).availableKw()[index]));
        used = draft.columns(source.name(), "used", t -> availableKw[t]);
        draft.flow(used, source.bus(), 1);
        draft.applyRates(used, source.rates());
    }

    @Override
    public Setpoints.Harvest read(Solution solution, int slot) {
        return new Setpoints.Harvest(availableKw[slot], Reading.value(solution, used[slot]));
    }
}
