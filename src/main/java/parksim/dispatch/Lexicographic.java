package parksim.dispatch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import parksim.dispatch.rules.Formulation;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Solver;
import parksim.solver.SolverException;
import parksim.solver.Terms;

/**
 * Makes each concession least in turn, and then the cost. Unlike penalties, this keeps the order of claims whatever the
 * size of the prices.
 */
final class Lexicographic {
    private static final double ZERO = 1e-9;
    /** How far a later goal may undo an earlier one, relative to it. Rounding can shut the narrowest of these doors. */
    private static final double[] ROOM = {1e-11, 1e-8, 1e-6};

    private final LinearProgram program;
    private final Solver solver;
    private final Map<Integer, Double> leastByRow = new LinkedHashMap<>();

    private Lexicographic(LinearProgram program, Solver solver) {
        this.program = program;
        this.solver = solver;
    }

    static Solution solve(Formulation formulation, Solver solver) {
        Lexicographic stages = new Lexicographic(formulation.program(), solver);
        stages.concede(formulation.concessions());
        formulation.minimiseCost();
        return stages.solve();
    }

    private void concede(List<Terms> goals) {
        // One blended solve usually brings most goals to zero, and those need no solve of their own.
        Terms blend = new Terms();
        for (int i = 0; i < goals.size(); i++) {
            blend.add(goals.get(i), StrictMath.pow(1e4, 1 - i / (double) goals.size()));
        }
        Solution best = least(blend);
        for (Terms goal : goals) {
            if (best.value(goal) > ZERO) {
                best = least(goal);
            }
            double least = Math.max(0, best.value(goal));
            leastByRow.put(program.atMost(program.family("concession"), leastByRow.size(), goal, least), least);
        }
    }

    private Solution least(Terms goal) {
        program.minimise(goal);
        Solution solution = solve();
        if (!solution.optimal()) {
            throw new SolverException("no solution was found even with loads shed and production paused");
        }
        return solution;
    }

    private Solution solve() {
        for (int attempt = 0; ; attempt++) {
            double room = ROOM[attempt];
            boolean last = attempt == ROOM.length - 1;
            leastByRow.forEach((row, least) -> program.boundRow(
                    row, -LinearProgram.UNLIMITED, least <= ZERO ? least : least + room * (1 + least)));
            Solution solution = solver.solve(program);
            if (last || solution.status() != Solution.Status.INFEASIBLE) {
                return solution;
            }
        }
    }
}
