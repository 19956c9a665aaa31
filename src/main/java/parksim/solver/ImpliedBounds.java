package parksim.solver;

import java.util.Collections;
import java.util.List;

/**
 * A simplex lets an integer stray by a billionth, which a factor of gigawatts turns into watts from a unit that is off.
 * What the whole number implies is then stated as a bound, where no factor enlarges the error.
 */
final class ImpliedBounds {
    private static final double TOLERANCE = 1e-7;

    private ImpliedBounds() {}

    /** The solution itself, or if it leans on a stray integer, the outcome of solving without that. */
    static Solution enforce(Engine engine, LinearProgram program, Solution solution) {
        List<LinearProgram.Row> ceilings =
                program.rows().stream().filter(row -> isCeiling(program, row)).toList();
        if (ceilings.stream()
                .allMatch(row -> solution.value(row.terms().column(0)) <= limit(row, solution) + TOLERANCE)) {
            return solution;
        }
        List<LinearProgram.Column> free = List.copyOf(program.columns());
        try {
            for (LinearProgram.Row row : ceilings) {
                int column = row.terms().column(0);
                double lower = free.get(column).lower();
                program.bound(column, lower, Math.max(lower, Math.min(program.upper(column), limit(row, solution))));
            }
            Solution exact = Solver.solveFixed(engine, program, solution.values());
            return exact.optimal()
                    ? new Solution(
                            solution.status(),
                            exact.values(),
                            solution.duals(),
                            exact.objective(),
                            Math.min(solution.bound(), exact.objective()))
                    : exact;
        } finally {
            Collections.copy(program.columns(), free);
        }
    }

    /** A flow, and the integer that allows it. */
    private static boolean isCeiling(LinearProgram program, LinearProgram.Row row) {
        Terms terms = row.terms();
        return terms.size() == 2
                && program.isInteger(terms.column(1))
                && !program.isInteger(terms.column(0))
                && terms.factor(0) > 0;
    }

    private static double limit(LinearProgram.Row row, Solution solution) {
        Terms terms = row.terms();
        return (row.upper() - terms.factor(1) * Math.rint(solution.value(terms.column(1)))) / terms.factor(0);
    }
}
