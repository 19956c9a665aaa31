package parksim.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Solves one program after another, each warm-started from the last. Answers therefore depend on the programs before,
 * so give every run a solver of its own.
 */
public final class Solver implements AutoCloseable {
    private static final double ROW_TOLERANCE = 1e-6;

    private final List<Supplier<Optional<Engine>>> candidates;
    private final Map<Integer, Optional<Engine>> opened = new HashMap<>();

    private final Effort limits;
    private int cutSearches;

    Solver(List<Supplier<Optional<Engine>>> candidates) {
        this(candidates, Effort.EXACT);
    }

    private Solver(List<Supplier<Optional<Engine>>> candidates, Effort limits) {
        this.candidates = candidates;
        this.limits = limits;
    }

    public static Solver open(EngineChoice choice) {
        return open(choice, Effort.EXACT);
    }

    /** With other limits than {@link Effort#EXACT}, {@link #solve} takes the best found within them for the optimum. */
    public static Solver open(EngineChoice choice, Effort limits) {
        Supplier<Optional<Engine>> ojAlgo = () -> Optional.of(new OjAlgoEngine());
        Supplier<Optional<Engine>> orTools =
                () -> NativeLibrary.problem().isEmpty() ? Optional.of(new OrToolsEngine()) : Optional.empty();
        return new Solver(choice == EngineChoice.OJALGO ? List.of(ojAlgo, orTools) : List.of(orTools, ojAlgo), limits);
    }

    /** How many solves ran into a limit before they reached their gap. */
    public int cutSearches() {
        return cutSearches;
    }

    /**
     * Returns a checked optimum with duals, or the status infeasible or unbounded.
     *
     * @throws SolverException if every engine fails or runs into its time limit
     */
    public Solution solve(LinearProgram program) {
        return solve(program, false);
    }

    /**
     * The same for one of many solves, whose caller has a quicker remedy than a second engine. A search that would take very
     * long ends with its best solution, and counts as {@link #cutSearches cut}.
     */
    public Solution solveBriefly(LinearProgram program) {
        return solve(program, true);
    }

    private Solution solve(LinearProgram program, boolean briefly) {
        if (program.unit() != 1) {
            Rescaled rescaled = new Rescaled(program);
            Solution solution = solve(rescaled.program, briefly);
            return rescaled.inOriginalUnits(
                    solution.optimal() && program.unit() > 1 ? exact(rescaled.program, solution, briefly) : solution);
        }
        return onAnyEngine(briefly ? 1 : candidates.size(), engine -> {
            Solution solution = solveOn(engine, program, briefly ? engine.ampleEffort() : Effort.EXACT);
            return solution.status() == Solution.Status.FEASIBLE
                    ? Solution.none(Solution.Status.FAILED)
                    : checked(program, solution);
        });
    }

    /** A caller with a remedy is told that only rounding let the program be solved. Any other makes do with that. */
    private Solution exact(LinearProgram program, Solution solution, boolean briefly) {
        Solution exact = ImpliedBounds.enforce(firstEngine(), program, solution);
        return exact.optimal() || (briefly && exact.status() == Solution.Status.INFEASIBLE) ? exact : solution;
    }

    /** Solves with integer columns treated as continuous. */
    public Solution solveRelaxed(LinearProgram program) {
        return onAnyEngine(candidates.size(), engine -> checked(program, engine.solveRelaxed(program)));
    }

    /** Solves with integer columns held at these values. */
    public Solution solveWith(LinearProgram program, double[] values) {
        List<LinearProgram.Column> free = List.copyOf(program.columns());
        try {
            fixIntegers(program, values);
            IntStream.range(0, free.size()).forEach(program::relax);
            return solve(program);
        } finally {
            Collections.copy(program.columns(), free);
        }
    }

    private static void fixIntegers(LinearProgram program, double[] near) {
        for (int i = 0; i < near.length; i++) {
            if (program.isInteger(i)) {
                double value = Math.rint(near[i]) + 0.0;
                program.bound(i, value, value);
            }
        }
    }

    /** A search that may stop short of the optimum, or of any solution; its status and bound tell. */
    public Solution search(LinearProgram program, Effort effort, double[] hint) {
        Solution found = searchIntegers(program, effort, hint);
        Solution clean = found.found() ? solveFixed(firstEngine(), program, found.values()) : found;
        return clean.optimal()
                ? new Solution(
                        found.status(),
                        clean.values(),
                        clean.duals(),
                        clean.objective(),
                        Math.min(found.bound(), clean.objective()))
                : found;
    }

    /** The same search, for a caller that needs only the integers: the rest may carry rounding noise, and has no duals. */
    public Solution searchIntegers(LinearProgram program, Effort effort, double[] hint) {
        return firstEngine().solveInteger(program, effort, hint);
    }

    private Engine firstEngine() {
        return IntStream.range(0, candidates.size())
                .mapToObj(this::engine)
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    private Optional<Engine> engine(int index) {
        return opened.computeIfAbsent(index, key -> candidates.get(key).get());
    }

    /** For a caller that had to make do with a solution that may not be the best. */
    public void countCutSearch() {
        cutSearches++;
    }

    private Solution onAnyEngine(int most, Function<Engine, Solution> attempt) {
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < candidates.size() && failures.size() < most; i++) {
            Engine engine = engine(i).orElse(null);
            if (engine == null) {
                continue;
            }
            try {
                Solution solution = attempt.apply(engine);
                if (solution.status() != Solution.Status.FAILED) {
                    return solution;
                }
                failures.add(engine.name() + " reached no optimum");
            } catch (RuntimeException failure) {
                failures.add(engine.name() + " failed with " + failure);
            }
        }
        throw new SolverException(String.join("; ", failures));
    }

    private static Solution checked(LinearProgram program, Solution solution) {
        boolean wrong = solution.optimal() && !program.admits(solution.values(), ROW_TOLERANCE);
        return wrong ? Solution.none(Solution.Status.FAILED) : solution;
    }

    private Solution solveOn(Engine engine, LinearProgram program, Effort ifExact) {
        if (program.columns().stream().noneMatch(LinearProgram.Column::isOpenInteger)) {
            return engine.solveRelaxed(program);
        }
        boolean exact = limits.equals(Effort.EXACT);
        Solution integer = exact ? engine.solveInteger(program, ifExact, new double[0]) : withinLimits(engine, program);
        boolean needsProof = exact && ifExact.equals(Effort.EXACT);
        if (needsProof ? !integer.optimal() : !integer.found()) {
            return integer;
        }
        Solution fixed = exact && integer.duals().length > 0 ? integer : solveFixed(engine, program, integer.values());
        if (!fixed.optimal()) {
            return Solution.none(Solution.Status.FAILED);
        }
        cutSearches += integer.optimal() ? 0 : 1;
        return new Solution(
                fixed.status(),
                fixed.values(),
                fixed.duals(),
                fixed.objective(),
                Math.min(integer.bound(), fixed.objective()));
    }

    /** A long program is searched in stretches first, and as a whole only if that leaves too wide a gap. */
    private Solution withinLimits(Engine engine, LinearProgram program) {
        long began = System.nanoTime();
        Solution first = Stretches.suit(program)
                ? Stretches.solve(engine, program, limits)
                : Solution.none(Solution.Status.FAILED);
        Effort left = limits.after(began);
        if (first.status() == Solution.Status.FAILED) {
            return atLeastOne(engine, program, new Effort(left.gap(), Long.MAX_VALUE, left.time(), left.stop()));
        }
        if (first.status() != Solution.Status.FEASIBLE || left.isSpent()) {
            return first;
        }
        if (limits.nodes() == Effort.STRETCHES_ONLY) {
            return new Solution(
                    Solution.Status.OPTIMAL, first.values(), first.duals(), first.objective(), first.bound());
        }
        Solution second = engine.solveInteger(program, left, first.values());
        Solution best = second.found() && second.objective() < first.objective() ? second : first;
        double bound = Math.max(first.bound(), second.bound());
        boolean reached = second.optimal() || limits.admits(best.objective(), bound);
        return new Solution(
                reached ? Solution.Status.OPTIMAL : Solution.Status.FEASIBLE,
                best.values(),
                best.duals(),
                best.objective(),
                bound);
    }

    /** A limit waits for the first solution. */
    static Solution atLeastOne(Engine engine, LinearProgram program, Effort effort) {
        Solution found = effort.isSpent()
                ? Solution.none(Solution.Status.FAILED)
                : engine.solveInteger(program, effort, new double[0]);
        if (found.status() != Solution.Status.FAILED) {
            return found;
        }
        Solution any = engine.solveInteger(program, effort.firstSolution(), new double[0]);
        return any.found() && !effort.admits(any.objective(), any.bound())
                ? new Solution(Solution.Status.FEASIBLE, any.values(), any.duals(), any.objective(), any.bound())
                : any;
    }

    /** With the integers fixed, the rest comes out clean and has duals. */
    static Solution solveFixed(Engine engine, LinearProgram program, double[] near) {
        List<LinearProgram.Column> free = List.copyOf(program.columns());
        try {
            fixIntegers(program, near);
            return engine.solveRelaxed(program);
        } finally {
            Collections.copy(program.columns(), free);
        }
    }

    @Override
    public void close() {
        opened.values().forEach(engine -> engine.ifPresent(Engine::close));
        opened.clear();
    }
}
