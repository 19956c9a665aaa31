package parksim.scheduling.evolution;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.Situation;
import parksim.cosim.books.Losses;
import parksim.cosim.verdict.Violation;
import parksim.dispatch.Answer;
import parksim.dispatch.Dispatcher;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.Window;
import parksim.model.Fault;
import parksim.model.Named;
import parksim.model.Pairs;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.factory.Transfer;
import parksim.model.scenario.Park;
import parksim.production.log.ProductionLog;
import parksim.solver.Effort;
import parksim.solver.EngineChoice;

/** Rehearses plans on the floor and dispatches for them over the whole horizon. One instance serves one thread. */
public final class Appraiser implements AutoCloseable {
    private static final int MOST_CACHED = 2000;

    /** Over more steps, proving the last on/off decisions takes longer than the search that asks. */
    private static final int MOST_EXACT_STEPS = 48;

    private static final Effort NEAR_ENOUGH = new Effort(1e-4, 10, Effort.EXACT.time(), () -> false);

    private final Situation situation;
    private final Goal goal;
    private final Park park;
    private final Dispatcher dispatcher;
    private final Map<Profile, Supply> cache = new HashMap<>();

    /** The dispatch of one load profile: its cost, what it cannot serve, and each slot's balances. */
    public record Supply(double cost, double shortKwh, List<List<Setpoints.Balance>> balances) {
        static final Supply NONE = new Supply(0, 0, List.of());
    }

    /** A plan with what is expected of it. The money that the goal counts has the losses in it. */
    public record Appraisal(
            Plan plan,
            Score score,
            long makespan,
            double bill,
            double cost,
            List<Slot> slots,
            Supply supply,
            List<ProductionLog.Operation> operations) {
        public Appraisal under(Goal other) {
            return new Appraisal(
                    plan,
                    new Score(score.shortfall(), other.value(makespan, bill, cost)),
                    makespan,
                    bill,
                    cost,
                    slots,
                    supply,
                    operations);
        }
    }

    private record Profile(List<Long> milliwatts) {}

    public Appraiser(Situation situation, Goal goal, EngineChoice engine) {
        this.situation = situation;
        this.goal = goal;
        park = situation.scenario().park();
        dispatcher = new Dispatcher(
                engine, situation.scenario().timing().steps() > MOST_EXACT_STEPS ? NEAR_ENOUGH : Effort.EXACT);
    }

    public Appraisal appraise(Plan plan) {
        Plan open = untimedAfterRepairs(plan);
        return appraise(open, situation.rehearse(open));
    }

    /** Work that waits for a repair of unknown length begins when it can, and not in the hundred years that were presumed. */
    private static Plan untimedAfterRepairs(Plan plan) {
        return plan.withMachineRows(plan.machineRows().stream()
                .map(row -> row.start() >= Fault.NO_END_IN_SIGHT ? row.startingAt(Plan.UNTIMED) : row)
                .toList());
    }

    /** If the floor would begin rows late, the plan gets the starts that they really have. */
    public Appraisal appraiseAsPlayed(Plan proposed) {
        Plan plan = untimedAfterRepairs(proposed);
        Situation.Rehearsal rehearsal = situation.rehearse(plan);
        if (rehearsal.violations().stream().noneMatch(violation -> violation.kind() == Violation.Kind.DELAYED)) {
            return appraise(plan, rehearsal);
        }
        Map<String, Long> starts = new HashMap<>();
        rehearsal.log().operations().forEach(op -> starts.put(op.step() + " " + op.job(), op.start()));
        return appraise(plan.withMachineRows(plan.machineRows().stream()
                .map(row -> row.fixed()
                                || (row.start() == Plan.UNTIMED && !starts.containsKey(row.step() + " " + row.job()))
                        ? row
                        : row.startingAt(starts.getOrDefault(
                                row.step() + " " + row.job(),
                                Math.max(
                                        row.start(),
                                        situation.scenario().timing().horizon()))))
                .toList()));
    }

    public Appraisal appraise(Plan plan, Situation.Rehearsal rehearsal) {
        Supply supply = supply(rehearsal.slots());
        long horizon = situation.scenario().timing().horizon();
        long makespan = Math.min(horizon, rehearsal.makespan());
        double shortfall = breaches(rehearsal.violations(), rehearsal.log())
                + Ticks.hours(Math.max(0, makespan - goal.deadline()))
                + (supply.shortKwh > 1e-5 ? 1 + supply.shortKwh / 1000 : 0)
                + rehearsal.overdrawnSlots();
        double losses = Losses.of(park.production(), rehearsal.log(), horizon, List.of())
                .total();
        losses += situation.scenario().operating().ongoing() ? ofWorkLeft(rehearsal.log()) : 0;
        double lateness = IntStream.range(0, park.production().jobs().size())
                .mapToDouble(job -> goal.ofBeingLate(Losses.lateBy(
                        park.production().jobs().get(job),
                        rehearsal.log().jobs().get(job),
                        horizon)))
                .sum();
        double bill = bill(rehearsal.slots()) + losses;
        List<Transfer> transfers = park.production().transfers();
        double cost = supply.cost
                + (goal.perBill() == 0 ? losses : 0)
                + rehearsal.log().departures().stream()
                        .mapToDouble(sent -> sent.quantity()
                                * transfers
                                        .get(Named.indexOf(transfers, sent.transfer()))
                                        .costPerUnit())
                        .sum();
        return new Appraisal(
                plan,
                new Score(shortfall, goal.value(makespan, bill, cost) + lateness),
                makespan,
                bill,
                cost,
                rehearsal.slots(),
                supply,
                rehearsal.log().operations());
    }

    /** Work that is put off past the horizon still needs its energy, which counts at the dearest tariff. */
    private double ofWorkLeft(ProductionLog log) {
        Map<String, Long> begun = new HashMap<>();
        log.operations().stream()
                .filter(op -> !op.finished())
                .forEach(op -> begun.put(
                        op.job(), Math.max(0, situation.scenario().timing().horizon() - op.workStart())));
        double[] cost = {0};
        Pairs.each(park.production().jobs(), log.jobs(), (job, outcome) -> {
            for (int step = outcome.stepsDone(); step < job.steps().size(); step++) {
                Job.Mode mode = job.steps().get(step).options().get(0);
                double hours = Ticks.hours(Math.max(
                        0, mode.time() - (step == outcome.stepsDone() ? begun.getOrDefault(job.name(), 0L) : 0)));
                mode.kw()
                        .forEach((bus, kw) -> cost[0] += 1.01
                                * kw
                                * hours
                                * Math.max(
                                        0,
                                        park.energy()
                                                .tariff(park.energy().bus(bus))
                                                .orElse(Series.ZERO)
                                                .max()));
            }
        });
        return cost[0];
    }

    /** What a rehearsal misses and loses, apart from slipped starts and the pauses themselves. */
    public Score harm(Situation.Rehearsal rehearsal) {
        List<Violation> lasting = rehearsal.violations().stream()
                .filter(violation ->
                        violation.kind() != Violation.Kind.DELAYED && violation.kind() != Violation.Kind.UNPOWERED)
                .toList();
        long horizon = situation.scenario().timing().horizon();
        return new Score(
                breaches(lasting, rehearsal.log()),
                Losses.of(park.production(), rehearsal.log(), horizon, List.of())
                        .total());
    }

    /** A late row counts for little beside a late order. */
    private double breaches(List<Violation> violations, ProductionLog log) {
        double sum = 0;
        for (Violation violation : violations) {
            sum += violation.isPriced(park.production())
                            || (goal.countsLateness() && violation.kind() == Violation.Kind.LATE)
                    ? 0
                    : violation.kind() == Violation.Kind.DELAYED
                            ? 0.001
                            : 1 + Ticks.hours(violation.until() - violation.at());
        }
        Production production = park.production();
        for (int i = 0; i < production.buffers().size(); i++) {
            double missing =
                    production.buffers().get(i).target() - log.finalLevels().get(i);
            sum += missing > 1e-6 ? 100 * missing / production.buffers().get(i).target() : 0;
        }
        return sum
                + IntStream.range(
                                0,
                                situation.scenario().operating().ongoing()
                                        ? 0
                                        : production.jobs().size())
                        .map(job -> production.jobs().get(job).steps().size()
                                - log.jobs().get(job).stepsDone())
                        .sum();
    }

    public double bill(List<Slot> slots) {
        double bill = 0;
        for (int bus = 0; bus < park.energy().buses().size(); bus++) {
            Series tariff = park.energy().tariff(park.energy().buses().get(bus)).orElse(Series.ZERO);
            for (Slot slot : slots) {
                bill += slot.drawKw()[bus] * slot.hours() * slot.mean(tariff);
            }
        }
        return bill;
    }

    public Supply supply(List<Slot> slots) {
        if (slots.isEmpty()) {
            return Supply.NONE;
        }
        if (cache.size() > MOST_CACHED) {
            cache.clear();
        }
        List<Long> key = slots.stream()
                .flatMapToDouble(slot -> Stream.of(slot.drawKw(), slot.availableKw(), new double[] {slot.processKg()})
                        .flatMapToDouble(Arrays::stream))
                .mapToObj(kw -> Math.round(kw * 1e6))
                .toList();
        return cache.computeIfAbsent(new Profile(key), unused -> {
            Answer answer = dispatcher.optimise(Window.of(slots, park.production()), situation.state());
            return new Supply(
                    answer.cost(),
                    answer.shortKwh(),
                    IntStream.range(0, slots.size())
                            .mapToObj(t -> answer.setpoints(t).buses())
                            .toList());
        });
    }

    @Override
    public void close() {
        dispatcher.close();
    }
}
