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
import parksim.model.Named;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.factory.Transfer;
import parksim.model.scenario.Park;
import parksim.solver.EngineChoice;

/** Rehearses plans on the floor and dispatches for them over the whole horizon. One instance serves one thread. */
public final class Appraiser implements AutoCloseable {
    private static final int MOST_CACHED = 2000;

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
            Plan plan, Score score, long makespan, double bill, double cost, List<Slot> slots, Supply supply) {
        public Appraisal under(Goal other) {
            return new Appraisal(
                    plan,
                    new Score(score.shortfall(), other.value(makespan, bill, cost)),
                    makespan,
                    bill,
                    cost,
                    slots,
                    supply);
        }
    }

    private record Profile(List<Long> milliwatts) {}

    public Appraiser(Situation situation, Goal goal, EngineChoice engine) {
        this.situation = situation;
        this.goal = goal;
        park = situation.scenario().park();
        dispatcher = new Dispatcher(engine);
    }

    public Appraisal appraise(Plan plan) {
        return appraise(plan, situation.rehearse(plan));
    }

    public Appraisal appraise(Plan plan, Situation.Rehearsal rehearsal) {
        Supply supply = supply(rehearsal.slots());
        long horizon = situation.scenario().timing().horizon();
        long makespan = Math.min(horizon, rehearsal.makespan());
        double shortfall = breaches(rehearsal)
                + Ticks.hours(Math.max(0, makespan - goal.deadline()))
                + (supply.shortKwh > 1e-5 ? 1 + supply.shortKwh / 1000 : 0);
        double losses = Losses.of(park.production(), rehearsal.log(), horizon, List.of())
                .total();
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
                new Score(shortfall, goal.value(makespan, bill, cost)),
                makespan,
                bill,
                cost,
                rehearsal.slots(),
                supply);
    }

    /** A late row counts for little beside a late order. */
    private double breaches(Situation.Rehearsal rehearsal) {
        double sum = 0;
        for (Violation violation : rehearsal.violations()) {
            sum += violation.isPriced(park.production())
                    ? 0
                    : violation.kind() == Violation.Kind.DELAYED
                            ? 0.001
                            : 1 + Ticks.hours(violation.until() - violation.at());
        }
        Production production = park.production();
        for (int i = 0; i < production.buffers().size(); i++) {
            double missing = production.buffers().get(i).target()
                    - rehearsal.log().finalLevels().get(i);
            sum += missing > 1e-6 ? 100 * missing / production.buffers().get(i).target() : 0;
        }
        return sum
                + IntStream.range(0, production.jobs().size())
                        .map(job -> production.jobs().get(job).steps().size()
                                - rehearsal.log().jobs().get(job).stepsDone())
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
