package parksim.solver.sensitivity;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Solver;
import parksim.solver.Terms;

/** Corrects an optimum for a few new bounds by solving for some columns alone, and says what that can lose against solving anew. */
public final class Correction {
    private final LinearProgram program;
    private final double[] costs;
    private final double[] reducedCosts;

    /** A solution for the new bounds, and the most by which their optimum could have cost less. */
    public record Corrected(Solution solution, double possibleSaving) {}

    public Correction(LinearProgram program, Solution optimum) {
        this.program = program;
        costs = program.costs();
        reducedCosts = program.reducedCosts(optimum.duals());
    }

    /** All but the {@code free} columns keep their {@code known} values. Empty if the free ones cannot make up for the change. */
    public Optional<Corrected> solve(Solution known, int[] free, Map<Integer, Double> newUppers, Solver solver) {
        Solution part = solver.solve(part(known.values(), free, newUppers));
        if (!part.optimal()) {
            return Optional.empty();
        }
        double[] values = known.values().clone();
        double rise = 0;
        for (int i = 0; i < free.length; i++) {
            rise += costs[free[i]] * (part.value(i) - values[free[i]]);
            values[free[i]] = part.value(i);
        }
        // The old duals stay feasible, so they bound the new optimum from below.
        double leastRise = newUppers.entrySet().stream()
                .mapToDouble(upper ->
                        Math.min(0, reducedCosts[upper.getKey()]) * (upper.getValue() - program.upper(upper.getKey())))
                .sum();
        return Optional.of(new Corrected(
                new Solution(
                        known.status(), values, known.duals(), known.objective() + rise, known.bound() + leastRise),
                rise - leastRise));
    }

    private LinearProgram part(double[] values, int[] free, Map<Integer, Double> newUppers) {
        LinearProgram part = new LinearProgram();
        Family columns = part.family("column");
        int[] placeInPart = new int[values.length];
        Arrays.fill(placeInPart, -1);
        Terms objective = new Terms();
        for (int i = 0; i < free.length; i++) {
            LinearProgram.Column column = program.columns().get(free[i]);
            placeInPart[free[i]] =
                    part.column(columns, i, column.lower(), newUppers.getOrDefault(free[i], column.upper()));
            objective.add(i, costs[free[i]]);
        }
        Family rows = part.family("row");
        for (LinearProgram.Row row : program.rows()) {
            if (touches(row.terms(), placeInPart)) {
                part.copyRow(rows, row, column -> placeInPart[column], values);
            }
        }
        part.minimise(objective, 0, program.scale());
        part.useUnitOf(program);
        return part;
    }

    private static boolean touches(Terms terms, int[] placeInPart) {
        for (int i = 0; i < terms.size(); i++) {
            if (placeInPart[terms.column(i)] >= 0) {
                return true;
            }
        }
        return false;
    }
}
