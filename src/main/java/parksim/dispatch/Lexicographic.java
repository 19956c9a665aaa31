package parksim.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.Stage;
import parksim.dispatch.rules.Formulation;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Solver;
import parksim.solver.SolverException;
import parksim.solver.Terms;

/**
 * Makes each concession least in turn, and then the cost. Unlike penalties, this keeps the order of claims whatever the
 * size of the prices. An answer that pauses someone is never acted on, so it is given as soon as the pauses are known.
 *
 * <p>A priced load is served at its rank, and then set free to be shed where that is cheaper. If it is, what it frees may
 * serve those below it, so the stages are taken again without it.
 */
final class Lexicographic {
    private static final double ZERO = 1e-9;

    /** How far a later goal may undo an earlier one, relative to it. Rounding can shut the narrowest of these doors. */
    private static final double[] ROOM = {1e-11, 1e-8, 1e-6, 1e-4};

    private final Formulation formulation;
    private final LinearProgram program;
    private final Solver solver;
    private final List<Stage> stages;
    private final List<Held> held = new ArrayList<>();
    private final Map<Integer, Double> upperByNarrowedColumn = new LinkedHashMap<>();
    private int rows;
    private int room;
    private boolean pricedAreFree;
    private @Nullable Solution last;

    /** A stage with its least value. The row is negative if its columns were fixed instead. */
    private record Held(Stage stage, double least, int row) {
        boolean isPricedAmount() {
            return stage.priced() != null && stage.kind() == Stage.Kind.AMOUNT;
        }
    }

    private Lexicographic(Formulation formulation, Solver solver) {
        this.formulation = formulation;
        this.solver = solver;
        program = formulation.program();
        stages = new ArrayList<>(formulation.stages());
    }

    static Solution solve(Formulation formulation, Solver solver) {
        Lexicographic search = new Lexicographic(formulation, solver);
        Solution best = search.inTurn();
        while (search.acceptChosenShedding(best)) {
            best = search.inTurn();
        }
        return best;
    }

    private Solution inTurn() {
        // One blended solve usually brings most goals to zero, and those need no solve of their own.
        Terms blend = new Terms();
        for (int i = 0; i < stages.size(); i++) {
            blend.add(stages.get(i).terms(), StrictMath.pow(1e4, 1 - i / (double) stages.size()));
        }
        Solution best = least(blend);
        for (int i = 0; i < stages.size(); i++) {
            best = hold(stages.get(i), best);
            if (formulation.pausedKw(best) > SetpointReader.NOISE
                    && stages.stream().skip(i + 1L).noneMatch(stage -> stage.kind() == Stage.Kind.PAUSES)
                    && held.stream().noneMatch(Held::isPricedAmount)) {
                return best;
            }
        }
        freePriced(best);
        formulation.minimiseCost();
        return solve();
    }

    /**
     * They may now be shed further. What they had to go without stays where it is if moving it could undo the order: by
     * shedding a higher load for a lower, or by shedding early so as to regain a reserve late.
     */
    private void freePriced(Solution best) {
        pricedAreFree = true;
        List<Held> priced = held.stream().filter(Held::isPricedAmount).toList();
        for (Held each : priced) {
            if (priced.size() > 1 || givesWayAfter(each)) {
                columns(each.stage.terms())
                        .forEach(column -> narrow(
                                column,
                                Math.max(
                                        0, Math.min(best.value(column), program.upper(column)) - ZERO * program.unit()),
                                program.upper(column)));
            }
        }
    }

    private boolean givesWayAfter(Held first) {
        return held.stream()
                .skip(held.indexOf(first) + 1L)
                .anyMatch(each -> each.stage.kind() != Stage.Kind.EARLINESS && each.least > ZERO * program.unit());
    }

    private void narrow(int column, double lower, double upper) {
        upperByNarrowedColumn.putIfAbsent(column, program.upper(column));
        program.bound(column, lower, upper);
    }

    private static IntStream columns(Terms terms) {
        return IntStream.range(0, terms.size()).map(terms::column);
    }

    /** Makes a goal least, and keeps it so. */
    private Solution hold(Stage stage, Solution known) {
        Terms goal = stage.terms();
        Solution best = known.value(goal) > ZERO * Math.min(1, program.unit()) ? least(goal) : known;
        double least = Math.max(0, best.value(goal));
        if (columns(goal).allMatch(program::isInteger)) {
            // Fixing them spares every later solve their search.
            columns(goal)
                    .forEach(column -> narrow(column, Math.rint(best.value(column)), Math.rint(best.value(column))));
            held.add(new Held(stage, least, -1));
        } else if (stage.kind() != Stage.Kind.EARLINESS || least > ZERO * Math.min(1, program.unit())) {
            held.add(new Held(stage, least, program.atMost(program.family("concession"), rows++, goal, least)));
        }
        return best;
    }

    /** Returns whether priced loads chose to be shed while something below them gave way, having undone the stages. */
    private boolean acceptChosenShedding(Solution best) {
        Held chosen = !pricedAreFree || !best.optimal()
                ? null
                : held.stream()
                        .filter(each -> each.isPricedAmount()
                                && best.value(each.stage.terms())
                                        > each.least + 2 * slack(each.least, ROOM[Math.max(2, room)]))
                        .findFirst()
                        .orElse(null);
        if (chosen == null || !givesWayAfter(chosen)) {
            return false;
        }
        upperByNarrowedColumn.forEach((column, upper) -> program.bound(column, 0, upper));
        upperByNarrowedColumn.clear();
        columns(chosen.stage.terms()).forEach(column -> program.bound(column, 0, Math.max(0, best.value(column))));
        stages.removeIf(stage -> Objects.equals(stage.priced(), chosen.stage.priced()));
        held.stream()
                .filter(each -> each.row >= 0)
                .forEach(each -> program.boundRow(each.row, -LinearProgram.UNLIMITED, LinearProgram.UNLIMITED));

        held.clear();
        pricedAreFree = false;
        return true;
    }

    private Solution least(Terms goal) {
        program.minimise(goal);
        return solve();
    }

    /** The last solution still fits, so a verdict of infeasible, or none at all, is rounding. If no room helps, it stands. */
    private Solution solve() {
        for (; ; room++) {
            boundRows();
            try {
                Solution solution = room < ROOM.length - 1 ? solver.solveBriefly(program) : solver.solve(program);
                if (solution.status() == Solution.Status.INFEASIBLE) {
                    throw new SolverException("no solution was found even with loads shed and production paused");
                }
                last = solution;
                return solution;
            } catch (SolverException failure) {
                if (room == ROOM.length - 1) {
                    return lastOr(failure);
                }
            }
        }
    }

    /** The last solution under the present goal. Rows that were added since have no duals. */
    private Solution lastOr(SolverException failure) {
        if (last == null) {
            throw failure;
        }
        solver.countCutSearch();
        double[] duals = Arrays.copyOf(last.duals(), program.rows().size());
        double objective = program.objectiveAt(last.values());
        return new Solution(last.status(), last.values(), duals, objective, objective);
    }

    private void boundRows() {
        for (Held each : held) {
            double slack = each.least <= ZERO * program.unit() && room < 2 ? 0 : slack(each.least, ROOM[room]);
            boolean free = pricedAreFree && each.stage.priced() != null;
            if (each.row >= 0) {
                program.boundRow(
                        each.row, -LinearProgram.UNLIMITED, free ? LinearProgram.UNLIMITED : each.least + slack);
            }
        }
    }

    private double slack(double least, double share) {
        return share * (program.unit() + least);
    }
}
