package parksim.dispatch.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import parksim.dispatch.devices.Margin;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.devices.StorageSetpoint;
import parksim.dispatch.program.Concession;
import parksim.dispatch.program.EitherOr;
import parksim.dispatch.program.LongPlan;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.Sized;
import parksim.dispatch.program.WindowModel;
import parksim.model.energy.Storage;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** A storage's level, and the level it is to return to. */
final class StorageRule implements DeviceRule {
    final int[] charge;
    final int[] discharge;
    final int[] level;

    private final WindowModel model;
    private final Storage store;
    private final int[] carryRows;
    private final @Nullable ActivityRule activity;

    StorageRule(WindowModel model, Storage store, List<EitherOr> pairs) {
        this.model = model;
        this.store = store;
        carryRows = new int[model.size()];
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
        level = model.columns(store.name(), "level", t -> store.capacityKwh());
        model.sized(store).ifPresent(sized -> sized.limit(model, store.name(), "level", level));
        model.pay(charge, slot -> store.wearPerKwh());
        carryLevel(StorageSetpoint.state(store, model.state).levelKwh());
        keepLeastLevels();
        payForFall();
        if (Double.isFinite(store.rampKwPerH())) {
            limitRamps(StorageSetpoint.state(store, model.state));
        }
        // A store without a limit would earn these rewards without end on energy that is free.
        if (Double.isFinite(store.capacityKwh())
                || Double.isFinite(store.charge().maxKw())
                || !hasFreeEnergy()) {
            model.prefer(level[0], WindowModel.KEEP_NOW);
            model.prefer(level[level.length - 1], WindowModel.KEEP_AT_END);
            // Each window refills as early as it can at no cost, and so must a plan that is followed for long.
            for (int t = 1; model.planning && t < level.length; t++) {
                model.prefer(level[t], WindowModel.KEEP_NOW * Math.min(1, 100.0 / level.length));
            }
        }
        activity = store.hasOnOffRules() ? new ActivityRule(model, store, charge, discharge) : null;
        if (activity == null) {
            pairs.add(EitherOr.add(model, store.name(), charge, discharge));
        }
    }

    private boolean hasFreeEnergy() {
        return model.energy.markets().stream()
                .anyMatch(market -> Double.isInfinite(market.maxBuyKw().max())
                        && market.buyPrice().min() < 1e-3 * model.typicalPrice);
    }

    private int[] side(String role, Storage.Side side, double intoBus, double wholeKwh) {
        int[] columns = model.columns(store.name(), role, t -> {
            Slot slot = model.slots.get(t);
            double emptyingKw = wholeKwh / slot.hours();
            // In a part of a second that power is vast, and would swamp the rows that it stands in.
            return Math.min(
                    slot.limit(store, side),
                    slot.isWholeStep() || emptyingKw <= model.reachKw() ? emptyingKw : LinearProgram.UNLIMITED);
        });
        model.flow(columns, store.bus(), intoBus);
        model.applyRates(columns, store.rates());
        model.discourage(columns);
        model.sized(store)
                .filter(Sized::scalesRates)
                .ifPresent(sized -> sized.limit(model, store.name(), role, columns));
        model.sizedPower(store)
                .ifPresent(sized -> sized.limit(model, store.name(), role, columns, t -> model.slots
                        .get(t)
                        .limit(store, side)));
        return columns;
    }

    private void carryLevel(double startKwh) {
        Family family = model.family(store.name(), "carry");
        for (int t = 0; t < level.length; t++) {
            double hours = model.slots.get(t).hours();
            double retention = store.retention(hours);
            Terms terms = Terms.of(level[t], 1)
                    .add(charge[t], -hours * store.charge().efficiency())
                    .add(discharge[t], hours / store.discharge().efficiency());
            if (t > 0) {
                terms.add(level[t - 1], -retention);
            }
            double inheritedKwh = t == 0 ? startKwh * retention : 0;
            Optional<Sized> sized = model.sized(store);
            sized.ifPresent(built -> terms.add(built.column(), -inheritedKwh));
            carryRows[t] = model.program.equal(family, model.place(t), terms, sized.isPresent() ? 0 : inheritedKwh);
        }
    }

    /** The ramp is on the net power, since one on each way would make it pay to run both ways at once. */
    private void limitRamps(StorageSetpoint.State last) {
        for (int t = Double.isNaN(last.chargeKw()) ? 1 : 0; t < level.length; t++) {
            double other = mayCutOut(t) ? 0 : -1;
            limitRise("charge-rise", t, 1, other, last);
            limitRise("discharge-rise", t, other, 1, last);
        }
    }

    private void limitRise(String role, int t, double perCharge, double perDischarge, StorageSetpoint.State last) {
        Terms rise = Terms.of(charge[t], perCharge).add(discharge[t], perDischarge);
        if (t > 0) {
            rise.add(charge[t - 1], -perCharge).add(discharge[t - 1], -perDischarge);
        }
        double beforeKw = t == 0 ? perCharge * last.chargeKw() + perDischarge * last.dischargeKw() : 0;
        double rampKw = store.rampKwPerH() * model.slots.get(t).hours();
        Optional<Sized> sized = model.sized(store).filter(Sized::scalesRates);
        sized.ifPresent(built -> rise.add(built.column(), -rampKw));
        model.program.atMost(
                model.family(store.name(), role), model.place(t), rise, beforeKw + (sized.isPresent() ? 0 : rampKw));
    }

    /** No load is shed to keep a storage charging, and an empty one cannot go on giving. */
    private boolean mayCutOut(int t) {
        return Double.isFinite(store.rampKwPerH())
                && (model.lenient || model.slots.get(t).share(store) < 1);
    }

    private void payForFall() {
        double startValue =
                store.valuePerKwh() * StorageSetpoint.state(store, model.state).levelKwh();
        model.cost.add(level[level.length - 1], -store.valuePerKwh());
        model.sized(store)
                .ifPresentOrElse(
                        built -> model.cost.add(built.column(), startValue), () -> model.fixedCost += startValue);
    }

    private void keepLeastLevels() {
        int last = level.length - 1;
        for (int t = 0; t <= last; t++) {
            // Only standing loss can force the level under its minimum.
            keepAbove(t, store.minKwh(), Concession.STORAGE_FLOOR, model.lenient && store.lossPerH() > 0);
            if (store.hasReserve()) {
                keepAbove(t, store.reserveKwh(), Concession.RESERVE, model.lenient);
            }
        }
        Optional<LongPlan.Target> target = model.window.plan().target(store, model.window.end());
        double returnKwh = Math.min(
                store.initialKwh(), target.map(LongPlan.Target::levelKwh).orElse(store.initialKwh()));
        if (store.mustReturn() && returnKwh > store.reserveKwh()) {
            keepAbove(last, returnKwh, Concession.STORAGE_END, model.lenient);
        }
        target.ifPresent(this::steerTo);
    }

    /** Less than the planned level costs a little more than it is worth later, and more than it earns nothing. */
    private void steerTo(LongPlan.Target target) {
        int last = level.length - 1;
        int under = model.program.column(model.family(store.name(), "under-plan"), 0, 0, LinearProgram.UNLIMITED);
        int over = model.program.column(model.family(store.name(), "over-plan"), 0, 0, LinearProgram.UNLIMITED);
        model.program.equal(
                model.family(store.name(), "planned"),
                0,
                Terms.of(level[last], 1).add(under, 1).add(over, -1),
                target.levelKwh());
        double worth = target.valuePerKwh() - store.valuePerKwh();
        double margin = 0.05 * Math.abs(worth) + 1e-3 * model.typicalPrice;
        model.tieBreaks.add(under, Math.max(0, worth + margin)).add(over, Math.max(0, -worth));
    }

    /** By slot, what one more kWh at its beginning would save. */
    double[] storedValues(Solution solution) {
        return Arrays.stream(carryRows)
                .mapToDouble(row -> -solution.duals()[row])
                .toArray();
    }

    private void keepAbove(int t, double kwh, Concession concession, boolean mayFallShort) {
        Optional<Sized> sized = model.sized(store);
        if (sized.isPresent() && kwh > 0) {
            model.program.atLeast(
                    model.family(store.name(), "least-" + concession),
                    model.place(t),
                    Terms.of(level[t], 1).add(sized.get().column(), -kwh),
                    0);
        } else if (mayFallShort && kwh > 0) {
            int shortfall =
                    model.program.column(model.family(store.name(), "short-" + concession), model.place(t), 0, kwh);
            model.program.atLeast(
                    model.family(store.name(), "least-" + concession),
                    model.place(t),
                    Terms.of(level[t], 1).add(shortfall, 1),
                    kwh);
            model.concede(
                    concession,
                    shortfall,
                    concession == Concession.RESERVE ? model.slots.get(t).hours() : 1);
            if (concession == Concession.RESERVE && t == 0) {
                model.concede(Concession.FIRST_RESERVE, shortfall, 1);
            }
        } else if (kwh > 0) {
            model.program.bound(level[t], kwh, store.capacityKwh());
        }
    }

    @Override
    public void margins(int t, ObjIntConsumer<Margin> each) {
        StorageSetpoint.margins(store, model.slots.get(t)).forEach(margin -> each.accept(margin, level[t]));
    }

    @Override
    public StorageSetpoint read(Solution solution, int slot) {
        double levelKwh = Math.max(0, Math.min(store.capacityKwh(), solution.value(level[slot])));
        return new StorageSetpoint(
                store, powerKw(solution, slot, true), powerKw(solution, slot, false), levelKwh, mayCutOut(slot));
    }

    private double powerKw(Solution solution, int slot, boolean charges) {
        return activity != null && activity.isOff(solution, slot, charges)
                ? 0
                : SetpointReader.value(solution, (charges ? charge : discharge)[slot]);
    }
}
