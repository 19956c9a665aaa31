package parksim.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A program restated in its own unit. Engines' tolerances are absolute, and are lost in the rounding of gigawatts. Integer
 * columns and those from 0 to 1 are counts and shares, and stay as they are.
 */
final class Rescaled {
    /** Rounding that a large unit would turn into a flow. */
    private static final double NOISE = 1e-8;

    final LinearProgram program = new LinearProgram();
    private final LinearProgram original;
    private final double[] columnUnits;
    private final double[] rowUnits;

    Rescaled(LinearProgram original) {
        this.original = original;
        columnUnits = original.columns().stream()
                .mapToDouble(column -> column.integer() || column.upper() == 1 ? 1 : original.unit())
                .toArray();
        rowUnits = new double[original.rows().size()];
        for (int i = 0; i < columnUnits.length; i++) {
            LinearProgram.Column column = original.columns().get(i);
            program.columns()
                    .add(new LinearProgram.Column(
                            program.family(column.family().name()),
                            column.place(),
                            column.lower() / columnUnits[i],
                            column.upper() / columnUnits[i],
                            column.integer()));
        }
        for (int i = 0; i < rowUnits.length; i++) {
            LinearProgram.Row row = original.rows().get(i);
            rowUnits[i] = unitOf(row.terms());
            program.row(
                    program.family(row.family().name()),
                    row.place(),
                    row.lower() / rowUnits[i],
                    restated(row.terms(), rowUnits[i]),
                    row.upper() / rowUnits[i]);
        }
        Terms objective = original.objective();
        program.minimise(
                restated(objective, unitOf(objective)), original.constant() / unitOf(objective), original.scale());
    }

    private double unitOf(Terms terms) {
        return IntStream.range(0, terms.size()).anyMatch(term -> columnUnits[terms.column(term)] != 1)
                ? original.unit()
                : 1;
    }

    private Terms restated(Terms terms, double unit) {
        Terms restated = new Terms();
        for (int i = 0; i < terms.size(); i++) {
            restated.add(terms.column(i), terms.factor(i) * columnUnits[terms.column(i)] / unit);
        }
        return restated;
    }

    Solution inOriginalUnits(Solution solution) {
        double unit = unitOf(original.objective());
        double[] values = solution.values().clone();
        double[] duals = solution.duals().clone();
        Arrays.setAll(values, i -> Math.abs(values[i]) < NOISE ? 0 : values[i] * columnUnits[i]);
        Arrays.setAll(duals, i -> duals[i] * unit / rowUnits[i]);
        return new Solution(solution.status(), values, duals, solution.objective() * unit, solution.bound() * unit);
    }
}
