package parksim.dispatch.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import parksim.dispatch.devices.LoadSetpoint;
import parksim.dispatch.devices.Margin;
import parksim.dispatch.program.Period;
import parksim.dispatch.program.Rank;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.Shedding;
import parksim.dispatch.program.WindowModel;
import parksim.model.Pairs;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.energy.Load;
import parksim.solver.Family;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** A load is served, unless it has a price for going without or nothing else will do. Its levers may reshape it first. */
final class LoadRule implements DeviceRule {
    final int[] shed;
    final List<int[]> levers = new ArrayList<>();

    private final WindowModel model;
    private final Load load;
    private final double[] demandKw;
    private final Terms ownCost = new Terms();

    LoadRule(WindowModel model, Load load) {
        this.model = model;
        this.load = load;
        double[] busDemandKw = model.demandKw[model.bus(load.bus())];
        demandKw = new double[model.size()];
        for (int t = 0; t < demandKw.length; t++) {
            demandKw[t] = model.slots.get(t).mean(load.kw());
            busDemandKw[t] += demandKw[t];
        }
        shed = load.isPriced() || model.lenient ? allowShedding() : model.absent();
        if (!load.levers().isEmpty()) {
            load.levers().forEach(this::addLever);
            keepAboveZero();
            keepDailyEnergy(LoadSetpoint.state(load, model.state).shiftedKwh());
        }
    }

    private int[] allowShedding() {
        double most = 1
                + load.levers().stream()
                        .filter(lever -> lever.sign() > 0)
                        .mapToDouble(Load.Lever::share)
                        .sum();
        int[] columns = model.columns(load.name(), "shed", t -> most * demandKw[t]);
        model.serve(columns, load.bus(), -1);
        // Between equals, shed later: the shortage may pass.
        model.prefer(columns[0], -WindowModel.KEEP_AT_END * model.slots.get(0).hours());
        Shedding shedding = (load.isPriced() ? model.pricedShedding : model.shedding)
                .computeIfAbsent(Rank.ofLoad(load), rank -> new Shedding());
        double weight = load.isPriced() ? weightInRank() : 1;
        for (int t = 0; t < columns.length; t++) {
            double hours = model.slots.get(t).hours();
            double earliness = hours * (columns.length - t) / columns.length;
            shedding.kwh().add(columns[t], weight * hours);
            shedding.earliness().add(columns[t], weight * earliness);
            if (load.isPriced()) {
                model.cost.add(columns[t], load.unservedCostPerKwh() * hours);
                model.prefer(columns[t], -WindowModel.KEEP_AT_END * earliness);
            } else {
                concede(columns[t], hours);
            }
        }
        return columns;
    }

    /** Of priced loads of one rank, the cheaper gives way first. Even one that is free to shed counts a little. */
    private double weightInRank() {
        double highest = model.energy.loads().stream()
                .filter(other -> other.isPriced() && Objects.equals(other.priority(), load.priority()))
                .mapToDouble(Load::unservedCostPerKwh)
                .max()
                .orElse(0);
        double least = 1e-3 * model.typicalPrice + 1e-4 * highest;
        return (load.unservedCostPerKwh() + least) / (highest + least);
    }

    private void concede(int column, double kwhPerKw) {
        model.concede(Rank.ofLoad(load), column, kwhPerKw);
        model.notCriticalKwh.add(column, load.critical() ? 0 : kwhPerKw);
    }

    /** A settled shift stands, so that energy which was moved into a shortage is shed there like the rest. */
    private void follow(Load.Lever lever, String role, int[] columns) {
        Series settledKw = load.response().settled().get(levers.size());
        int[] dropped = model.follow(
                load.name(),
                role,
                columns,
                t -> model.slots.get(t).mean(settledKw) * shareOfStep(t),
                model.lenient && !lever.shifts());
        for (int t = 0; t < dropped.length; t++) {
            concede(dropped[t], model.slots.get(t).hours() / 2);
        }
    }

    /** The demand in a part of a step, over that in the whole step. */
    private double shareOfStep(int t) {
        double stepKw = load.kw().mean(model.slots.get(t).step());
        return stepKw > 0 ? demandKw[t] / stepKw : 1;
    }

    private void addLever(Load.Lever lever) {
        String role = "lever-" + levers.size();
        int[] columns = model.columns(load.name(), role, t -> lever.share() * demandKw[t]);
        model.serve(columns, load.bus(), lever.sign());
        if (lever.way() == Load.Way.SUBSTITUTE) {
            model.serve(columns, lever.bus(), lever.ratio());
        }
        model.pay(columns, slot -> lever.costPerKwh());
        for (int t = 0; t < columns.length; t++) {
            ownCost.add(columns[t], lever.costPerKwh() * model.slots.get(t).hours());
        }
        model.discourage(columns);
        if (!load.response().settled().isEmpty()) {
            follow(lever, role, columns);
        }
        levers.add(columns);
    }

    private void keepAboveZero() {
        Family family = model.family(load.name(), "left");
        for (int t = 0; t < demandKw.length; t++) {
            Terms removed = shed[t] < 0 ? new Terms() : Terms.of(shed[t], 1);
            for (int i = 0; i < levers.size(); i++) {
                removed.add(levers.get(i)[t], -load.levers().get(i).sign());
            }
            model.program.atMost(family, model.place(t), removed, demandKw[t]);
        }
    }

    /** Each day's shifts cancel, by the window's end if that comes first. A settled response has seen to this itself. */
    private void keepDailyEnergy(double shiftedKwh) {
        if (load.levers().stream().noneMatch(Load.Lever::shifts)
                || !load.response().settled().isEmpty()) {
            return;
        }
        List<Period> days = Period.covering(model.slots, Ticks.DAY);
        for (int d = 0; d < days.size(); d++) {
            Terms net = new Terms();
            days.get(d)
                    .hoursBySlot()
                    .forEach((t, hours) -> Pairs.each(
                            load.levers(),
                            levers,
                            (lever, columns) -> net.add(columns[t], lever.shifts() ? lever.sign() * hours : 0)));
            model.program.equal(
                    model.family(load.name(), "same-energy"), d, net, d == 0 ? reachable(net, -shiftedKwh) : 0);
        }
    }

    /** A day that must shift all it can until its end may owe a hair more than that, by rounding. The audit checks the balance. */
    private double reachable(Terms net, double owedKwh) {
        double mostKwh = IntStream.range(0, net.size())
                .filter(i -> net.factor(i) * owedKwh > 0)
                .mapToDouble(i -> net.factor(i) * model.program.upper(net.column(i)))
                .sum();
        return Math.abs(mostKwh) < Math.abs(owedKwh) ? mostKwh : owedKwh;
    }

    @Override
    public Terms ownCost() {
        return ownCost;
    }

    @Override
    public void margins(int t, ObjIntConsumer<Margin> each) {
        Pairs.each(load.levers(), levers, (lever, columns) -> LoadSetpoint.margin(load, lever, model.slots.get(t))
                .ifPresent(margin -> each.accept(margin, columns[t])));
    }

    @Override
    public LoadSetpoint read(Solution solution, int slot) {
        List<Double> moved = levers.isEmpty()
                ? List.of()
                : levers.stream()
                        .map(columns -> SetpointReader.value(solution, columns[slot]))
                        .toList();
        return new LoadSetpoint(load, demandKw[slot], SetpointReader.value(solution, shed[slot]), moved);
    }
}
