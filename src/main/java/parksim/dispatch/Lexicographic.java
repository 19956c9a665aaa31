package parksim.dispatch;

import java.util.ArrayList;
import java.util.List;
import parksim.model.Pairs;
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
    private static final double ZERO = 1e-7;
    private static final double ROOM = 1e-9;

    private Lexicographic() {}

    static Solution solve(Formulation formulation, Solver solver) {
        LinearProgram program = formulation.program();
        List<Terms> goals = formulation.concessions();
        // One blended solve usually brings most goals to zero, and those need no solve of their own.
        Terms blend = new Terms();
        for (int i = 0; i < goals.size(); i++) {
            blend.add(goals.get(i), StrictMath.pow(1e4, 1 - i / (double) goals.size()));
        }
        Solution best = least(program, blend, solver);
        List<Integer> rows = new ArrayList<>();
        List<Double> limits = new ArrayList<>();
        for (Terms goal : goals) {
            if (best.value(goal) > ZERO) {
                best = least(program, goal, solver);
            }
            double value = Math.max(0, best.value(goal));
            limits.add(value);
            rows.add(program.atMost(program.family("concession"), rows.size(), goal, value + room(value, ROOM)));
        }
        formulation.minimiseCost();
        Solution solution = solver.solve(program);
        if (solution.status() == Solution.Status.INFEASIBLE) {
            // Rounding can shut so narrow a door.
            Pairs.each(
                    rows,
                    limits,
                    (row, value) -> program.boundRow(row, -LinearProgram.UNLIMITED, value + (1 + value) * ZERO));
            solution = solver.solve(program);
        }
        return solution;
    }

    private static double room(double value, double share) {
        return value == 0 ? 0 : value * share / 100 + share;
    }

    private static Solution least(LinearProgram program, Terms goal, Solver solver) {
        program.minimise(goal);
        Solution solution = solver.solve(program);
        if (!solution.optimal()) {
            throw new SolverException("no solution was found even with loads shed and production paused");
        }
        return solution;
    }
}
