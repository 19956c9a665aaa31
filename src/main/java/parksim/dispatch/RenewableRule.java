package parksim.dispatch;

import java.util.Arrays;
import parksim.model.Renewable;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** A renewable gives up to what is available. */
final class RenewableRule implements Reading<Setpoints.Harvest> {
    final int[] used;
    private final double[] availableKw;
    private final String name;

    RenewableRule(Draft draft, int index) {
        Renewable source = draft.energy.renewables().get(index);
        name = source.name();
        availableKw = new double[draft.size()];
        Arrays.setAll(
                availableKw,
                t -> draft.slots.get(t).limit(source, draft.slots.get(t).availableKw()[index]));
        used = draft.columns(source.name(), "used", t -> availableKw[t]);
        draft.flow(used, source.bus(), 1);
        draft.applyRates(used, source.rates());
        draft.sized(source).ifPresent(sized -> sized.limit(draft, source.name(), "used", used));
    }

    /** Raises what is available in a slot; {@code terms} is the negative of the addition. */
    void extend(Draft draft, int t, Terms terms) {
        draft.program.bound(used[t], 0, LinearProgram.UNLIMITED);
        draft.program.atMost(draft.family(name, "available"), draft.place(t), terms.add(used[t], 1), availableKw[t]);
    }

    @Override
    public Setpoints.Harvest read(Solution solution, int slot) {
        return new Setpoints.Harvest(availableKw[slot], Reading.value(solution, used[slot]));
    }
}
