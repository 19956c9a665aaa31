package parksim.dispatch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.rules.Formulation;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Solver;
import parksim.solver.SolverException;
import parksim.solver.Terms;

/**
 * Makes each concession least in turn, and then the cost. Unlike penalties, this keeps the order of claims whatever the
 * size of the prices. An answer that pauses someone is never acted on, so it is given as soon as the pauses are known.
 */
final class Lexicographic {
    private static final double ZERO = 1e-9;
    /** How far a later goal may undo an earlier one, relative to it. Rounding can shut the narrowest of these doors. */
    private static final double[] ROOM = {1e-11, 1e-8, 1e-6, 1e-4};

    private final LinearProgram program;
    private final Solver solver;
    private final Map<Integer, Double> leastByRow = new LinkedHashMap<>();
    private int room;

    private Lexicographic(LinearProgram program, Solver solver) {
        this.program = program;
        this.solver = solver;
    }

    static Solution solve(Formulation formulation, Solver solver) {
        Lexicographic stages = new Lexicographic(formulation.program(), solver);
        List<Terms> goals = formulation.concessions();
        // One blended solve usually brings most goals to zero, and those need no solve of their own.
        Terms blend = new Terms();
        for (int i = 0; i < goals.size(); i++) {
            blend.add(goals.get(i), StrictMath.pow(1e4, 1 - i / (double) goals.size()));
        }
        Solution best = stages.least(blend);
        for (int i = 0; i < goals.size(); i++) {
            best = stages.hold(goals.get(i), best);
            if (formulation.pausedKw(best) > SetpointReader.NOISE
                    && goals.stream().skip(i + 1L).noneMatch(formulation::isPauses)) {
                return best;
            }
        }
        formulation.minimiseCost();
        return stages.solve();
    }

    /** Makes a goal least, and keeps it so. */
    private Solution hold(Terms goal, Solution known) {
        Solution best = known.value(goal) > ZERO * Math.min(1, program.unit()) ? least(goal) : known;
        double least = Math.max(0, best.value(goal));
        if (IntStream.range(0, goal.size()).allMatch(term -> program.isInteger(goal.column(term)))) {
            // Fixing them spares every later solve their search.
            IntStream.range(0, goal.size())
                    .map(goal::column)
                    .forEach(column ->
                            program.bound(column, Math.rint(best.value(column)), Math.rint(best.value(column))));
        } else {
            leastByRow.put(program.atMost(program.family("concession"), leastByRow.size(), goal, least), least);
        }
        return best;
    }

    private Solution least(Terms goal) {
        program.minimise(goal);
        return solve();
    }

    /** The last solution still fits, so a verdict of infeasible, or none at all, is rounding. */
    private Solution solve() {
        for (; ; room++) {
            leastByRow.forEach((row, least) -> program.boundRow(
                    row,
                    -LinearProgram.UNLIMITED,
                    least <= ZERO * program.unit() && room < 2
                            ? least
                            : least + ROOM[room] * (program.unit() + least)));
            try {
                Solution solution = solver.solve(program);
                if (solution.status() == Solution.Status.INFEASIBLE) {
                    throw new SolverException("no solution was found even with loads shed and production paused");
                }
                return solution;
            } catch (SolverException failure) {
                if (room == ROOM.length - 1) {
                    throw failure;
                }
            }
        }
    }
}
