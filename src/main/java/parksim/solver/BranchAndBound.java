package parksim.solver;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plain search over an engine's linear solves: best bound first, diving from each node, with pseudo-costs.
 *
 * <p>It stands in for ojAlgo's own search, which reports plans as optimal that are not. On a warm GLOP model it also
 * settles most windows sooner than SCIP takes to start.
 */
final class BranchAndBound {
    private static final double WHOLE = 1e-9;

    private final Engine engine;
    private final LinearProgram program;
    private final Effort effort;
    private final List<LinearProgram.Column> free;
    private final Rounding rounding;
    /** The objective's rise per unit, by column, when branching down and up. */
    private final double[][] gain;

    private final PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
    private Solution best = Solution.none(Solution.Status.INFEASIBLE);

    /** The least bound that was passed over as within the gap. */
    private double pruned = Double.POSITIVE_INFINITY;

    /** One more bound on a column, on top of the parent's. */
    private record Branch(@Nullable Branch parent, int column, double value, boolean up, double bound) {
        double distance() {
            return up ? Math.ceil(value) - value : value - Math.floor(value);
        }
    }

    private BranchAndBound(Engine engine, LinearProgram program, Effort effort) {
        this.engine = engine;
        this.program = program;
        this.effort = effort;
        free = List.copyOf(program.columns());
        rounding = new Rounding(program);
        gain = new double[2][free.size()];
    }

    /** The answer has duals only if its integers needed no rounding. */
    static Solution solve(Engine engine, LinearProgram program, Effort effort) {
        BranchAndBound search = new BranchAndBound(engine, program, effort);
        try {
            return search.run();
        } finally {
            Collections.copy(program.columns(), search.free);
        }
    }

    private Solution run() {
        long deadline = System.nanoTime() + effort.time().toNanos();
        Branch next = new Branch(null, -1, 0, false, Double.NEGATIVE_INFINITY);
        for (long nodes = 0; next != null; nodes++) {
            if (nodes >= effort.nodes() || effort.stop().getAsBoolean() || System.nanoTime() - deadline > 0) {
                open.add(next);
                return best.found()
                        ? answer(Solution.Status.FEASIBLE, open.element().bound)
                        : Solution.none(Solution.Status.FAILED);
            }
            restrict(next);
            Solution relaxed = engine.solveRelaxed(program);
            if (!relaxed.optimal() && relaxed.status() != Solution.Status.INFEASIBLE) {
                return best.found() && relaxed.status() == Solution.Status.FAILED
                        ? answer(
                                Solution.Status.FEASIBLE,
                                Math.min(next.bound, open.isEmpty() ? next.bound : open.element().bound))
                        : relaxed;
            }
            next = relaxed.optimal() ? dive(next, relaxed) : null;
            while (next == null && !open.isEmpty()) {
                next = promising(open.element().bound) ? open.element() : null;
                open.remove();
            }
        }
        return best.found() ? answer(Solution.Status.OPTIMAL, best.objective()) : best;
    }

    private Solution answer(Solution.Status status, double bound) {
        return new Solution(
                status,
                best.values(),
                best.duals(),
                best.objective(),
                Math.min(Math.min(bound, pruned), best.objective()));
    }

    private boolean promising(double bound) {
        boolean promising =
                !best.found() || bound < best.objective() - Math.max(1e-9, effort.gap() * Math.abs(best.objective()));
        pruned = promising ? pruned : Math.min(pruned, bound);
        return promising;
    }

    private void restrict(Branch leaf) {
        Collections.copy(program.columns(), free);
        for (Branch branch = leaf; branch.parent != null; branch = branch.parent) {
            LinearProgram.Column column = program.columns().get(branch.column);
            program.bound(
                    branch.column,
                    branch.up ? Math.max(column.lower(), Math.ceil(branch.value)) : column.lower(),
                    branch.up ? column.upper() : Math.min(column.upper(), Math.floor(branch.value)));
        }
    }

    /** Returns the child to go on with, having shelved the other, or null at a leaf. */
    private @Nullable Branch dive(Branch node, Solution relaxed) {
        if (node.parent != null) {
            double[] gains = gain[node.up ? 1 : 0];
            gains[node.column] =
                    (gains[node.column] + Math.max(0, relaxed.objective() - node.bound) / node.distance()) / 2;
        }
        if (!promising(relaxed.objective())) {
            return null;
        }
        double[] values = relaxed.values().clone();
        List<Integer> fractional = rounding.roundWhatIsFree(values, WHOLE);
        if (fractional.isEmpty()) {
            boolean whole = IntStream.range(0, values.length).allMatch(i -> values[i] == relaxed.value(i));
            best = new Solution(
                    Solution.Status.FEASIBLE,
                    values,
                    whole ? relaxed.duals() : new double[0],
                    relaxed.objective(),
                    relaxed.objective());
            return null;
        }
        int column = Collections.max(fractional, Comparator.comparingDouble(each -> score(each, values[each])));
        Branch up = new Branch(node, column, values[column], true, relaxed.objective());
        Branch down = new Branch(node, column, values[column], false, relaxed.objective());
        if (Math.ceil(values[column]) > free.get(column).upper()) {
            return down;
        }
        open.add(up.distance() <= 0.5 ? down : up);
        return up.distance() <= 0.5 ? up : down;
    }

    /** A column that has not been tried counts as promising. */
    private double score(int column, double value) {
        double part = value - Math.floor(value);
        boolean untried = gain[0][column] + gain[1][column] == 0;
        double typical = untried ? Arrays.stream(gain[1]).max().orElse(0) / 2 : 0;
        return (1e-6 + typical + gain[0][column]) * part * (1e-6 + typical + gain[1][column]) * (1 - part);
    }
}
