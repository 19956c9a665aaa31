package parksim.dispatch.rules;

import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.program.Concession;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.WindowModel;
import parksim.model.Decimals;
import parksim.model.energy.Bus;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;

/** A bus balances in every slot, with production's draw among its demands. */
final class BusRule implements SetpointReader<Setpoints.Balance> {
    private final WindowModel model;
    private final int index;
    private final int[] vent;
    private final int[] shortfall;
    private final int[] balance;

    BusRule(WindowModel model, int index) {
        this.model = model;
        this.index = index;
        Bus bus = model.energy.buses().get(index);
        vent = bus.vent() ? model.columns(bus.name(), "vent", t -> LinearProgram.UNLIMITED) : model.absent();
        if (bus.vent()) {
            model.flow(vent, bus.name(), -1);
        }
        shortfall = model.lenient ? allowShortfall(bus) : model.absent();
        balance = new int[model.size()];
    }

    /** In the present, resources pause whole instead. Earlier shortfalls weigh more, which puts them off. */
    private int[] allowShortfall(Bus bus) {
        boolean pauses = !model.window.claims().isEmpty();
        int[] columns = model.columns(
                bus.name(),
                "production-short",
                t -> t == 0 && pauses ? 0 : Math.max(0, model.slots.get(t).drawKw()[index]));
        model.flow(columns, bus.name(), 1);
        for (int t = 0; t < columns.length; t++) {
            model.concede(
                    Concession.LATER_PRODUCTION,
                    columns[t],
                    model.slots.get(t).hours() * (1 + 0.01 * (columns.length - t) / columns.length));
        }
        return columns;
    }

    /** Writes the rows, once every flow is in. */
    void close() {
        Family family = model.family(model.energy.buses().get(index).name(), "balance");
        for (int t = 0; t < balance.length; t++) {
            double demandKw = model.demandKw[index][t] + model.slots.get(t).drawKw()[index];
            balance[t] = model.program.equal(family, model.place(t), model.inflow[index][t], demandKw);
        }
    }

    @Override
    public Setpoints.Balance read(Solution solution, int slot) {
        double price = solution.duals().length == 0
                ? Double.NaN
                : solution.duals()[balance[slot]] / model.slots.get(slot).hours();
        return new Setpoints.Balance(
                model.energy.buses().get(index),
                SetpointReader.value(solution, vent[slot]),
                SetpointReader.value(solution, shortfall[slot]),
                withoutTieBreaks(price));
    }

    /** Rounds to a power of ten above what the tie-breaks can add. */
    private double withoutTieBreaks(double price) {
        return Decimals.round(price, 4 - (int) Math.ceil(StrictMath.log10(model.typicalPrice)));
    }
}
