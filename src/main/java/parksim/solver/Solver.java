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

Solver(List<Supplier<Optional<Engine>>> candidates) { this(candidates, Effort.EXACT); }

private Solver(List<Supplier<Optional<Engine>>> candidates, Effort limits) { this.candidates = candidates; this.limits = limits; }

public static Solver open(EngineChoice choice) { return open(choice, Effort.EXACT); }

/** With other limits than {@link Effort#EXACT}, {@link #solve} takes the best found within them for the optimum. */
public static Solver open(EngineChoice choice, Effort limits) {
        Supplier<Optional<Engine>> ojAlgo = () -> Optional.of(new OjAlgoEngine());
        Supplier<Optional<Engine>> orTools =
                () -> NativeLibrary.problem().isEmpty() ? Optional.of(new OrToolsEngine()) : Optional.empty();
        return new Solver(choice == EngineChoice.OJALGO ? List.of(ojAlgo, orTools) : List.of(orTools, ojAlgo), limits); }

/** How many solves ran into a limit before they reached their gap. */
public int cutSearches() { return cutSearches; }

    /**
     * Returns a checked optimum with duals, or the status infeasible or unbounded.
     *
     * @throws SolverException if every engine fails or runs into its time limit
     */
    public Solution solve(LinearProgram program) {
        return onAnyEngine(engine -> {
            Solution solution = solveOn(engine, program);
            return solution.status() == Solution.Status.FEASIBLE
                    ? Solution.none(Solution.Status.FAILED)
                    : checked(program, solution);
        });
    }

    /** Solves with integer columns treated as continuous. */
    public Solution solveRelaxed(LinearProgram program) {
        return onAnyEngine(engine -> checked(program, engine.solveRelaxed(program)));
    }

    /** A search that may stop short of the optimum, or of any solution; its status and bound tell. */
    public Solution search(LinearProgram program, Effort effort, double[] hint) {
        Engine engine = IntStream.range(0, candidates.size())
                .mapToObj(this::engine)
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        Solution found = engine.solveInteger(program, effort, hint);
        Solution clean = found.found() ? solveFixed(engine, program, found) : found;
        return clean.optimal()
                ? new Solution(
                        found.status(),
                        clean.values(),
                        clean.duals(),
                        clean.objective(),
                        Math.min(found.bound(), clean.objective()))
                : found;
    }

    private Optional<Engine> engine(int index) {
        return opened.computeIfAbsent(index, key -> candidates.get(key).get());
    }

    private Solution onAnyEngine(Function<Engine, Solution> attempt) {
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < candidates.size(); i++) {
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

    private Solution solveOn(Engine engine, LinearProgram program) {
        if (program.columns().stream().noneMatch(LinearProgram.Column::integer)) {
            return engine.solveRelaxed(program);
        }
        Solution integer = engine.solveInteger(program, limits, new double[0]);
boolean cut = !limits.equals(Effort.EXACT) && (integer.status() == Solution.Status.FEASIBLE || integer.status() == Solution.Status.FAILED);
if (cut && !integer.found()) {
    integer = engine.solveInteger(program, limits.firstSolution(), new double[0]);
}
if (cut ? !integer.found() : !integer.optimal()) { return integer; }
Solution fixed = solveFixed(engine, program, integer);
if (!fixed.optimal()) { return Solution.none(Solution.Status.FAILED); }
cutSearches += cut ? 1 : 0;
return new Solution(fixed.status(), fixed.values(), fixed.duals(), fixed.objective(), Math.min(integer.bound(), fixed.objective())); }

    /** With the integers fixed, the rest comes out clean and has duals. */
    private static Solution solveFixed(Engine engine, LinearProgram program, Solution near) {
        List<LinearProgram.Column> free = List.copyOf(program.columns());
        try {
            for (int i = 0; i < free.size(); i++) {
                if (free.get(i).integer()) {
                    double value = Math.rint(near.value(i)) + 0.0;
                    program.bound(i, value, value);
                }
            }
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
