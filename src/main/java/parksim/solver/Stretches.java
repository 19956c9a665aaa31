package parksim.solver;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Searches a program of thousands of steps a stretch at a time, where a search of the whole finds nothing for minutes. A
 * column's place is its step. The rows that a stretch leaves out are priced by the duals of the whole program's relaxation.
 */
final class Stretches {
    private static final int STEPS = 48;
    /** The steps past its end that a stretch takes into account, but does not decide. */
    private static final int OVERLAP = 24;

    private static final int LEAST_STRETCHES = 15;
    /** A row that spans more steps, such as a yearly cap, is only priced. */
    private static final int LONGEST_ROW = 400;

    private static final long NODES = 200;
    /** The step of a column that belongs to no single one, such as a month's peak. */
    private static final int NO_STEP = -1;

    private final Engine engine;
    private final LinearProgram program;
    private final Effort effort;
    private final long began = System.nanoTime();
    private final Solution relaxed;
    private final int steps;
    private final int[] stepOfColumn;
    private final double[] reducedCosts;
    private final List<Reach> reaches;

    /** A row with the first and last step of its columns, and whether any of them has no step. */
    private record Reach(int row, int first, int last, boolean shared) {}

    /** A stretch's best values, by the whole program's columns, and by how much it must cost more than its relaxation. */
    private record Part(Map<Integer, Double> values, double rise) {}

    private Stretches(Engine engine, LinearProgram program, Effort effort) {
        this.engine = engine;
        this.program = program;
        this.effort = effort;
        relaxed = engine.solveRelaxed(program);
        steps = steps(program);
        Map<Family, Long> sizes = program.columns().stream()
                .collect(Collectors.groupingBy(LinearProgram.Column::family, Collectors.counting()));
        stepOfColumn = program.columns().stream()
                .mapToInt(column -> !column.integer() && sizes.getOrDefault(column.family(), 0L) < steps / 4
                        ? NO_STEP
                        : column.place())
                .toArray();
        reaches =
                IntStream.range(0, program.rows().size()).mapToObj(this::reach).toList();
        reducedCosts = program.reducedCosts(relaxed.duals());
    }

    static boolean suit(LinearProgram program) {
        return steps(program) > LEAST_STRETCHES * STEPS;
    }

    /** The status is optimal if the answer is within the gap, and failed if the stretches do not fit together. */
    static Solution solve(Engine engine, LinearProgram program, Effort effort) {
        Stretches search = new Stretches(engine, program, effort);
        return search.relaxed.optimal() ? search.solve() : search.relaxed;
    }

    private static int steps(LinearProgram program) {
        return program.columns().stream()
                .mapToInt(column -> column.place() + 1)
                .max()
                .orElse(0);
    }

    private Solution solve() {
        double[] values = relaxed.values().clone();
        for (int from = 0; from < steps; from += STEPS) {
            Optional<Part> part = search(from, from + STEPS + OVERLAP, values, true);
            if (part.isEmpty()) {
                return Solution.none(Solution.Status.FAILED);
            }
            part.get().values.forEach((column, value) -> values[column] = value);
        }
        Solution whole = Solver.solveFixed(engine, program, values);
        if (!whole.optimal()) {
            return Solution.none(Solution.Status.FAILED);
        }
        // Stretches that share no row each add to the relaxation's bound.
        double bound = relaxed.objective();
        for (int from = 0;
                from < steps
                        && !effort.admits(whole.objective(), bound)
                        && !effort.after(began).isSpent();
                from += STEPS) {
            bound += search(from, from + STEPS, values, false).map(Part::rise).orElse(0.0);
        }
        return new Solution(
                effort.admits(whole.objective(), bound) ? Solution.Status.OPTIMAL : Solution.Status.FEASIBLE,
                whole.values(),
                new double[0],
                whole.objective(),
                Math.min(bound, whole.objective()));
    }

    /** With {@code joined}, the stretch goes on from the values before it. Without, it stands alone. */
    private Optional<Part> search(int from, int to, double[] values, boolean joined) {
        List<Reach> rows = reaches.stream()
                .filter(row -> joined
                        ? row.last == NO_STEP
                                || (row.last >= from && row.last < to && row.last - row.first <= LONGEST_ROW)
                        : !row.shared && row.first >= from && row.last < to)
                .toList();
        LinearProgram part = new LinearProgram();
        Map<Integer, Integer> columns = new LinkedHashMap<>();
        for (int i = 0; i < stepOfColumn.length; i++) {
            if (stepOfColumn[i] == NO_STEP ? joined : stepOfColumn[i] >= from && stepOfColumn[i] < to) {
                columns.put(i, copyColumn(i, part));
            }
        }
        Terms costs = new Terms();
        columns.forEach((column, own) -> costs.add(own, reducedCosts[column]));
        rows.forEach(row -> costs.add(copyRow(row.row, part, columns, values), relaxed.duals()[row.row]));
        // The constant gives the stretch its share of the whole cost, so that a relative gap means the same in both.
        double share = relaxed.objective() * STEPS / steps;
        double[] start = columns.keySet().stream().mapToDouble(relaxed::value).toArray();
        part.minimise(costs, share - costs.valueAt(start), program.scale());
        Solution best = solve(part);
        if (!best.found()) {
            return Optional.empty();
        }
        Map<Integer, Double> found = new HashMap<>();
        columns.forEach(
                (column, own) -> found.put(column, part.isInteger(own) ? Math.rint(best.value(own)) : best.value(own)));
        return Optional.of(new Part(found, Math.max(0, best.bound() - share)));
    }

    /** The plain search is done sooner than SCIP has started. A limit waits for the first solution. */
    private Solution solve(LinearProgram part) {
        Effort own = new Effort(
                effort.after(began).isSpent() ? effort.firstSolution().gap() : effort.gap() / 2,
                NODES,
                Effort.EXACT.time(),
                effort.stop());
        try (Engine apart = engine.another()) {
            Solution quick = BranchAndBound.solve(apart, part, own);
            return quick.status() == Solution.Status.FAILED ? Solver.atLeastOne(apart, part, own) : quick;
        }
    }

    private int copyColumn(int index, LinearProgram part) {
        LinearProgram.Column column = program.columns().get(index);
        Family family = part.family("column");
        int place = part.columns().size();
        return column.integer()
                ? part.integer(family, place, column.lower(), column.upper())
                : part.column(family, place, column.lower(), column.upper());
    }

    /** Columns outside the part keep their values. Returns the terms of the others. */
    private Terms copyRow(int index, LinearProgram part, Map<Integer, Integer> columns, double[] values) {
        return part.copyRow(
                part.family("row"), program.rows().get(index), column -> columns.getOrDefault(column, -1), values);
    }

    private Reach reach(int row) {
        Terms terms = program.rows().get(row).terms();
        IntSummaryStatistics own = IntStream.range(0, terms.size())
                .map(i -> stepOfColumn[terms.column(i)])
                .filter(step -> step != NO_STEP)
                .summaryStatistics();
        return own.getCount() == 0
                ? new Reach(row, NO_STEP, NO_STEP, true)
                : new Reach(row, own.getMin(), own.getMax(), own.getCount() < terms.size());
    }
}
