package parksim.dispatch;

import java.util.List;
import java.util.Optional;
import parksim.model.Storage;
import parksim.model.Ticks;
import parksim.solver.Family;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** A storage's level, and the level it is to return to. */
final class StorageRule implements Reading<Setpoints.Charge> {
    final int[] charge;
    final int[] discharge;
    final int[] level;

    private final Draft draft;
    private final Storage store;

    StorageRule(Draft draft, int index, List<EitherOr> pairs) {
        this.draft = draft;
        store = draft.energy.storages().get(index);
        charge = side(
                "charge",
                store.charge(),
                -1,
                store.capacityKwh() / store.charge().efficiency());
        discharge = side(
                "discharge",
                store.discharge(),
                1,
                store.capacityKwh() * store.discharge().efficiency());
        level = draft.columns(store.name(), "level", t -> store.capacityKwh());
        draft.sized(store).ifPresent(sized -> sized.limit(draft, store.name(), "level", level));
        draft.pay(charge, slot -> store.wearPerKwh());
        carryLevel(draft.state.levelKwh[index]);
        keepLeastLevels();
        // A store without a limit would earn these rewards without end on energy that is free.
        if (Double.isFinite(store.capacityKwh())
                || Double.isFinite(store.charge().maxKw())
                || !hasFreeEnergy()) {
            draft.prefer(level[0], Draft.KEEP_NOW);
            draft.prefer(level[level.length - 1], Draft.KEEP_AT_END);
        }
        if (store.minPowerKw() > 0 || store.maxActivePerDay() < Ticks.DAY) {
            ActivityRule.add(draft, index, charge, discharge);
        } else {
            pairs.add(EitherOr.add(draft, store.name(), charge, discharge));
        }
    }

    private boolean hasFreeEnergy() {
        return draft.energy.markets().stream()
                .anyMatch(market -> Double.isInfinite(market.maxBuyKw())
                        && market.buyPrice().min() < 1e-3 * draft.typicalPrice);
    }

    private int[] side(String role, Storage.Side side, double intoBus, double wholeKwh) {
        int[] columns = draft.columns(store.name(), role, t -> {
            Slot slot = draft.slots.get(t);
            return Math.min(slot.limit(store, side), wholeKwh / slot.hours());
        });
        draft.flow(columns, store.bus(), intoBus);
        draft.applyRates(columns, store.rates());
        draft.discourage(columns);
        draft.sized(store)
                .filter(Sized::scalesRates)
                .ifPresent(sized -> sized.limit(draft, store.name(), role, columns));
        return columns;
    }

    private void carryLevel(double startKwh) {
        Family family = draft.family(store.name(), "carry");
        for (int t = 0; t < level.length; t++) {
            double hours = draft.slots.get(t).hours();
            double retention = store.retention(hours);
            Terms terms = Terms.of(level[t], 1)
                    .add(charge[t], -hours * store.charge().efficiency())
                    .add(discharge[t], hours / store.discharge().efficiency());
            if (t > 0) {
                terms.add(level[t - 1], -retention);
            }
            double inheritedKwh = t == 0 ? startKwh * retention : 0;
            Optional<Sized> sized = draft.sized(store);
            sized.ifPresent(built -> terms.add(built.column(), -inheritedKwh));
            draft.program.equal(family, draft.place(t), terms, sized.isPresent() ? 0 : inheritedKwh);
        }
    }

    private void keepLeastLevels() {
        int last = level.length - 1;
        for (int t = 0; t <= last; t++) {
            // Only standing loss can force the level under its minimum.
            keepAbove(t, store.minKwh(), Concession.STORAGE_FLOOR, draft.lenient && store.lossPerH() > 0);
        }
        if (store.restoresInitial() && store.initialKwh() > store.minKwh()) {
            keepAbove(last, store.initialKwh(), Concession.STORAGE_END, draft.lenient);
        }
    }

    private void keepAbove(int t, double kwh, Concession concession, boolean mayFallShort) {
        Optional<Sized> sized = draft.sized(store);
        if (sized.isPresent() && kwh > 0) {
            draft.program.atLeast(
                    draft.family(store.name(), "least-" + concession),
                    draft.place(t),
                    Terms.of(level[t], 1).add(sized.get().column(), -kwh),
                    0);
        } else if (mayFallShort && kwh > 0) {
            int shortfall =
                    draft.program.column(draft.family(store.name(), "short-" + concession), draft.place(t), 0, kwh);
            draft.program.atLeast(
                    draft.family(store.name(), "least-" + concession),
                    draft.place(t),
                    Terms.of(level[t], 1).add(shortfall, 1),
                    kwh);
            draft.concede(concession, shortfall, 1);
        } else if (kwh > 0) {
            draft.program.bound(level[t], kwh, store.capacityKwh());
        }
    }

    @Override
    public Setpoints.Charge read(Solution solution, int slot) {
        double levelKwh = Math.max(0, Math.min(store.capacityKwh(), solution.value(level[slot])));
        return new Setpoints.Charge(
                Reading.value(solution, charge[slot]), Reading.value(solution, discharge[slot]), levelKwh);
    }
}
