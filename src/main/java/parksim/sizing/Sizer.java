package parksim.sizing;

import java.util.List;
import java.util.Optional;
import parksim.audit.Audit;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.cosim.Violation;
import parksim.model.Sizing;
import parksim.pareto.Candidate;
import parksim.pareto.Fronts;
import parksim.pareto.Nsga;
import parksim.pareto.Topsis;
import parksim.pareto.Variation;
import parksim.search.Tools;
import parksim.solver.Solver;

/** Finds the front of designs, picks one, and checks it with audited runs. */
public final class Sizer {
    private Sizer() {}

    /** The ways of finding the front. */
    public enum Method {
        EXACT,
        HANSGA2,
        NSGA2
    }

    /** {@code points} is for the exact method, the other two for the genetic ones. */
    public record Effort(int population, int generations, int points) {}

    /** Why the exact method does not apply, if it does not. */
    public static Optional<String> inexact(Sizing sizing) {
        return ExactFront.obstacle(sizing);
    }

    public static SizingResult size(Sizing sizing, Method method, Effort effort, Tools tools) {
        try (Designs designs = new Designs(sizing, tools)) {
            List<Candidate> front = search(sizing, designs, method, effort, tools).stream()
                    .filter(Candidate::feasible)
                    .toList();
            if (front.isEmpty()) {
                Design largest = new Design(
                        sizing.items().stream().mapToDouble(Sizing.Item::max).toArray(), 0);
                return new SizingResult(sizing, method, List.of(), -1, largest, year(sizing, largest, tools));
            }
            int chosen = Topsis.choose(front, sizing.weights());
            Design picked = designs.design(front.get(chosen).genes());
            Design design = picked.fromCatalogue(sizing, false);
            List<RunResult> days = year(sizing, design, tools);
            if (!days.stream().allMatch(Sizer::isServed)) {
                design = picked.fromCatalogue(sizing, true);
                days = year(sizing, design, tools);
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
                    days);
        }
    }

    private static List<Candidate> search(Sizing sizing, Designs designs, Method method, Effort effort, Tools tools) {
        if (method != Method.EXACT) {
            return Nsga.run(
                    designs,
                    method == Method.NSGA2 ? Variation.NSGA2 : Variation.HANSGA2,
                    effort.population,
                    effort.generations,
                    tools.seed(),
                    tools.watch());
        }
        try (Solver solver = Solver.open(tools.engine())) {
            List<Design> traced = new ExactFront(sizing, designs.draws(), solver).trace(effort.points, tools.watch());
            return Fronts.best(
                    designs.evaluate(traced.stream().map(designs::genes).toList()), effort.points);
        }
    }

    private static List<RunResult> year(Sizing sizing, Design design, Tools tools) {
        return sizing.days().stream()
                .map(day -> Audit.passed(
                        CoSimulation.dispatch(design.applyTo(day.scenario(), sizing), RunOptions.on(tools.engine()))))
                .toList();
    }

    static boolean isServed(RunResult run) {
        return run.violations().stream()
                .noneMatch(violation ->
                        violation.kind() == Violation.Kind.UNSERVED || violation.kind() == Violation.Kind.UNPOWERED);
    }
}
