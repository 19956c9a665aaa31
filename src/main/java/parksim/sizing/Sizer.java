package parksim.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.audit.Audit;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.cosim.verdict.Violation;
import parksim.dispatch.program.Refinements;
import parksim.model.Named;
import parksim.model.Pairs;
import parksim.model.Series;
import parksim.model.energy.Energy;
import parksim.model.scenario.Sizing;
import parksim.pareto.Candidate;
import parksim.pareto.Hummingbirds;
import parksim.pareto.Nsga;
import parksim.pareto.Topsis;
import parksim.pareto.Variation;
import parksim.search.ProgressMonitor;
import parksim.search.SearchContext;
import parksim.solver.Solver;

/** Finds the front of designs, picks one, and checks it with audited runs. */
public final class Sizer {
    private Sizer() {}

    /** The ways of finding the front. */
    public enum Method {
        EXACT,
        HANSGA2,
        NSGA2,
        MOAHA
    }

    /** {@code points} is for the exact method, the other two for the searches. */
    public record Effort(int population, int generations, int points) {}

    /** Each point of a long horizon takes about as long as the whole front of a few days. */
    public static int usualPoints(Sizing sizing) {
        return sizing.days().stream().noneMatch(Designs::isLong) ? 40 : sizing.weights()[1] == 0 ? 1 : 5;
    }

    /** Why the exact method does not apply, if it does not. */
    public static Optional<String> inexact(Sizing sizing) {
        return ExactFront.obstacle(sizing);
    }

    public static SizingResult size(Sizing stated, Method method, Effort effort, SearchContext context) {
        YearlyCharges charges = new YearlyCharges(stated);
        Sizing sizing = charges.shared()
                .withDays(day -> CoSimulation.settled(day.scenario().foreseen(), context.engine()));
        try (Designs designs = new Designs(sizing, charges, context)) {
            Traced traced = method == Method.EXACT
                    ? exact(sizing, designs, charges, effort.points, context)
                    : searched(sizing, designs, method, effort, context);
            List<Candidate> front = traced.front();
            if (front.isEmpty()) {
                Design largest = Design.largest(sizing);
                List<RunResult> days = year(sizing, designs, largest, context);
                return new SizingResult(
                        sizing, method, List.of(), -1, largest, days, countedTwice(charges, days), null);
            }
            int chosen = traced.chosen();
            Design picked = designs.design(front.get(chosen).genes());
            Design design = picked.fromCatalogue(sizing, false);
            List<RunResult> days = year(sizing, designs, design, context);
            if (!days.stream().allMatch(Sizer::isServed)) {
                design = picked.fromCatalogue(sizing, true);
                days = year(sizing, designs, design, context);
            }
            return new SizingResult(
                    sizing,
                    method,
                    front.stream()
                            .map(each ->
                                    new SizingResult.Point(designs.design(each.genes()), each.first(), each.second()))
                            .toList(),
                    chosen,
                    design,
                    days,
                    countedTwice(charges, days),
                    annualCostWithout(sizing, designs, charges, context));
        }
    }

    /** Storages and renewables are what a site can do without. Other equipment is mostly what supplies it. */
    private static @Nullable Double annualCostWithout(
            Sizing sizing, Designs designs, YearlyCharges charges, SearchContext context) {
        Energy energy = sizing.days().get(0).scenario().park().energy();
        List<String> optional = Stream.concat(
                        energy.storages().stream()
                                .flatMap(store -> Stream.of(store.name(), store.name() + Sizing.POWER)),
                        Named.names(energy.renewables()).stream())
                .toList();
        if (!sizing.items().stream().allMatch(item -> item.min() == 0 && optional.contains(item.name()))) {
            return null;
        }
        Design none = new Design(new double[sizing.items().size()], 0);
        List<RunResult> days = year(sizing, designs, none, context);
        SizingResult without =
                new SizingResult(sizing, Method.EXACT, List.of(), -1, none, days, countedTwice(charges, days), null);
        return without.feasible() ? without.annualCost() : null;
    }

    private static double countedTwice(YearlyCharges charges, List<RunResult> days) {
        return charges.countedTwice(days.stream().map(RunResult::course).toList());
    }

    /** The limits of the method that bear on this sizing. */
    public static List<String> warnings(Sizing sizing) {
        List<String> warnings = new ArrayList<>(new YearlyCharges(sizing).warnings());
        if (sizing.days().stream()
                .filter(Designs::isLong)
                .map(day -> day.scenario().park().energy())
                .anyMatch(Sizer::paysBothWays)) {
            warnings.add(
                    "some buy_price is negative or under its sell_price; over more than "
                            + Refinements.MOST_SEARCHED_SLOTS
                            + " steps, the way of each storage and market in such hours is rounded and not searched, so the cost can be a little too high");
        }
        return warnings;
    }

    private static boolean paysBothWays(Energy energy) {
        return energy.markets().stream()
                .anyMatch(market -> market.buyPrice().min() < 0
                        || (market.sellPrice() != null
                                && Series.mix(List.of(market.buyPrice(), market.sellPrice()), at -> at[0] - at[1])
                                                .min()
                                        < 0));
    }

    /** Designs as their written models run, and the position of the one that TOPSIS picked. */
    private record Traced(List<Candidate> front, int chosen) {
        static Traced of(List<Candidate> front, Sizing sizing) {
            return new Traced(front, front.isEmpty() ? -1 : Topsis.choose(front, sizing.weights()));
        }

        /** The same choice, listed among other designs. */
        Traced among(List<Candidate> others, Designs designs) {
            Candidate picked = front.get(chosen);
            List<Candidate> listed = Stream.concat(
                            Stream.of(picked),
                            others.stream()
                                    .filter(other ->
                                            !other.isNear(picked, front.get(0)) && !designs.areSame(other, picked)))
                    .sorted(Comparator.comparingDouble(Candidate::first))
                    .toList();
            return new Traced(listed, listed.indexOf(picked));
        }
    }

    private static Traced searched(
            Sizing sizing, Designs designs, Method method, Effort effort, SearchContext context) {
        List<Candidate> found = method == Method.MOAHA
                ? Hummingbirds.run(designs, effort.population, effort.generations, context.seed(), context.monitor())
                : Nsga.run(
                        designs,
                        method == Method.NSGA2 ? Variation.NSGA2 : Variation.HANSGA2,
                        effort.population,
                        effort.generations,
                        context.seed(),
                        context.monitor());
        return Traced.of(designs.front(found.stream().map(Candidate::genes).toList()), sizing);
    }

    /** TOPSIS scales by the points that it is given, so it always gets the usual ones, however many are to be listed. */
    private static Traced exact(
            Sizing sizing, Designs designs, YearlyCharges charges, int points, SearchContext context) {
        int judged = points == 1 || sizing.weights()[1] == 0 ? points : usualPoints(sizing);
        try (Solver solver =
                Solver.open(context.engine(), Designs.effort(sizing.days().get(0)))) {
            ExactFront program = new ExactFront(sizing, designs.draws(), charges.common(), solver);
            BiFunction<Integer, ProgressMonitor, List<Candidate>> front = (count, monitor) -> designs.front(
                    program.trace(count, monitor).stream().map(designs::genes).toList());
            double share = judged == points ? 1 : judged / (double) (judged + points);
            Traced usual = Traced.of(front.apply(judged, context.monitor().part(0, share)), sizing);
            return judged == points || usual.front.isEmpty()
                    ? usual
                    : usual.among(front.apply(points, context.monitor().part(share, 1)), designs);
        }
    }

    private static List<RunResult> year(Sizing sizing, Designs designs, Design design, SearchContext context) {
        List<RunResult> runs = new ArrayList<>();
        try (Solver solver = Solver.open(context.engine())) {
            Pairs.each(
                    sizing.days(),
                    designs.days(design, day -> Series.ONE, solver),
                    (day, built) -> runs.add(Audit.passed(CoSimulation.dispatch(
                            built,
                            RunOptions.on(context.engine()).withoutPrices().withEffort(Designs.effort(day))))));
        }
        return runs;
    }

    static boolean isServed(RunResult run) {
        return run.violations().stream()
                .noneMatch(violation ->
                        violation.kind() == Violation.Kind.UNSERVED || violation.kind() == Violation.Kind.UNPOWERED);
    }
}
