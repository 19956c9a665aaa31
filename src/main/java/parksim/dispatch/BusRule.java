package parksim.dispatch;

import parksim.model.Bus;
import parksim.model.Decimals;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;

/** A bus balances in every slot, with production's draw among its demands. */
final class BusRule implements Reading<Setpoints.Balance> {
    private final Draft draft;
    private final int index;
    private final int[] vent;
    private final int[] shortfall;
    private final int[] balance;

    BusRule(Draft draft, int index) {
        this.draft = draft;
        this.index = index;
        Bus bus = draft.energy.buses().get(index);
        vent = bus.vent() ? draft.columns(bus.name(), "vent", t -> LinearProgram.UNLIMITED) : draft.absent();
        if (bus.vent()) {
            draft.flow(vent, bus.name(), -1);
        }
        shortfall = draft.lenient ? allowShortfall(bus) : draft.absent();
        balance = new int[draft.size()];
    }

    /** In the present, resources pause whole instead. Earlier shortfalls weigh more, which puts them off. */
    private int[] allowShortfall(Bus bus) {
        boolean pauses = !draft.window.claims().isEmpty();
        int[] columns = draft.columns(
                bus.name(),
                "production-short",
                t -> t == 0 && pauses ? 0 : Math.max(0, draft.slots.get(t).drawKw()[index]));
        draft.flow(columns, bus.name(), 1);
        for (int t = 0; t < columns.length; t++) {
            draft.concede(
                    Concession.LATER_PRODUCTION,
                    columns[t],
                    draft.slots.get(t).hours() * (1 + 0.01 * (columns.length - t) / columns.length));
        }
        return columns;
    }

    /** Writes the rows, once every flow is in. */
    void close() {
        Family family = draft.family(draft.energy.buses().get(index).name(), "balance");
        for (int t = 0; t < balance.length; t++) {
            double demandKw = draft.demandKw[index][t] + draft.slots.get(t).drawKw()[index];
            balance[t] = draft.program.equal(family, draft.place(t), draft.inflow[index][t], demandKw);
        }
    }

    @Override
    public Setpoints.Balance read(Solution solution, int slot) {
        double price = solution.duals().length == 0
                ? Double.NaN
                : solution.duals()[balance[slot]] / draft.slots.get(slot).hours();
        return new Setpoints.Balance(
                Reading.value(solution, vent[slot]), Reading.value(solution, shortfall[slot]), withoutTieBreaks(price));
    }

    /** Rounds to a power of ten above what the tie-breaks can add. */
    private double withoutTieBreaks(double price) {
        return Decimals.round(price, 4 - (int) Math.ceil(StrictMath.log10(draft.typicalPrice)));
    }
}
