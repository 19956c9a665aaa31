package parksim.dispatch;

import parksim.model.Load;
import parksim.solver.Solution;

/** A load is served, unless it has a price for going without or nothing else will do. */
final class LoadRule implements Reading<Setpoints.Served> {
    final int[] shed;
    final double[] demandKw;

    LoadRule(Draft draft, int index) {
        Load load = draft.energy.loads().get(index);
        double[] busDemandKw = draft.demandKw[draft.bus(load.bus())];
        demandKw = new double[draft.size()];
        for (int t = 0; t < demandKw.length; t++) {
            demandKw[t] = draft.slots.get(t).mean(load.kw());
            busDemandKw[t] += demandKw[t];
        }
        boolean priced = Double.isFinite(load.unservedCostPerKwh());
        if (!priced && !draft.lenient) {
            shed = draft.absent();
            return;
        }
        shed = draft.columns(load.name(), "shed", t -> demandKw[t]);
        draft.flow(shed, load.bus(), 1);
        // Between equals, shed later: the shortage may pass.
        draft.prefer(shed[0], -Draft.KEEP_AT_END * draft.slots.get(0).hours());
        if (priced) {
            draft.pay(shed, slot -> load.unservedCostPerKwh());
        } else {
            for (int t = 0; t < shed.length; t++) {
                draft.concede(Concession.LOADS, shed[t], draft.slots.get(t).hours());
            }
        }
    }

    @Override
    public Setpoints.Served read(Solution solution, int slot) {
        return new Setpoints.Served(demandKw[slot], Reading.value(solution, shed[slot]));
    }
}
