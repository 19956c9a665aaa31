package parksim.solver;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * GLOP for linear programs, in a model that is kept, and SCIP for integers. CLP and CBC are a little faster, but keep
 * process-wide state, which rules out threads.
 */
final class OrToolsEngine implements Engine {
    private static final String WARM = "use_preprocessing:false use_dual_simplex:true";
    private static final String COLD = "use_preprocessing:true use_dual_simplex:true";
    /** Above this, a first solve gains more from presolve than the next loses by finding no basis. */
    private static final int PRESOLVE_FROM_COLUMNS = 20_000;

    /** Nodes times columns to spend on the warm model before SCIP takes over. */
    private static final int QUICK_SEARCH_WORK = 60_000;

    /** For each row and column. A solve takes one or two, but the simplex can cycle on a degenerate program. */
    private static final long MOST_ITERATIONS_EACH = 50;

    private static final long BRIEF_NODES = 1000;
    private static final int LARGE_COLUMNS = 4000;
    private static final double ROUGH_GAP = 0.01;

    /** A brief search of a large program cannot repay the linear solves of strong branching, or a second one at the root. */
    private static final List<String> BRIEF_AND_LARGE = List.of(
            "heuristics/shiftandpropagate/freq = -1",
            "lp/initalgorithm = p",
            "branching/pscost/priority = 100000",
            "separating/maxrounds = 0");

    /** A window's search takes some tens of nodes. */
    private static final Effort AMPLE =
            new Effort(Effort.EXACT.gap(), 2 * BRIEF_NODES, Effort.EXACT.time(), Effort.EXACT.stop());

    private static final int MOST_HALVINGS = 4;

    private @Nullable KeptModel kept;
    /** Each halves the next quick search, since one program after another is alike. */
    private int quickSearchesInVain;

    @Override
    public String name() {
        return "OR-Tools";
    }

    @Override
    public Engine another() {
        return new OrToolsEngine();
    }

    @Override
    public Solution solveRelaxed(LinearProgram program) {
        boolean presolve = kept == null && program.columns().size() > PRESOLVE_FROM_COLUMNS;
        Solution solution = solveKept(program, presolve ? COLD : WARM);
        // Presolve may call an unbounded program infeasible, and the dual simplex an infeasible one unbounded.
        boolean doubtful = solution.status() == Solution.Status.UNBOUNDED
                || (presolve && solution.status() == Solution.Status.INFEASIBLE);
        if (doubtful || solution.status() == Solution.Status.FAILED) {
            close();
            solution = solveKept(program, "use_preprocessing:false");
        }
        return solution;
    }

    private Solution solveKept(LinearProgram program, String settings) {
        if (kept == null) {
            kept = new KeptModel("GLOP");
        }
        kept.update(program);
        long iterations = MOST_ITERATIONS_EACH
                * (100L + program.rows().size() + program.columns().size());
        kept.solver().setSolverSpecificParametersAsString(settings + " max_number_of_iterations:" + iterations);
        kept.solver().setTimeLimit(Effort.EXACT.time().toMillis());
        Solution.Status status = status(kept.solver().solve());
        if (status != Solution.Status.OPTIMAL) {
            return Solution.none(status == Solution.Status.FEASIBLE ? Solution.Status.FAILED : status);
        }
        double[] values = kept.values();
        double objective = program.objectiveAt(values);
        return new Solution(status, values, kept.duals(program.scale()), objective, objective);
    }

    @Override
    public Solution solveInteger(LinearProgram program, Effort effort, double[] hint) {
        if (!seeksOptimum(effort)) {
            return solveOnScip(program, effort, hint);
        }
        long nodes = Math.max(
                1,
                (QUICK_SEARCH_WORK >> quickSearchesInVain)
                        / Math.max(500, program.columns().size()));
        Solution quick =
                BranchAndBound.solve(this, program, new Effort(effort.gap(), nodes, effort.time(), effort.stop()));
        boolean settled = quick.status() != Solution.Status.FEASIBLE && quick.status() != Solution.Status.FAILED;
        quickSearchesInVain =
                settled ? Math.max(0, quickSearchesInVain - 1) : Math.min(MOST_HALVINGS, quickSearchesInVain + 2);
        return settled ? quick : solveOnScip(program, effort, quick.values());
    }

    @Override
    public Effort ampleEffort() {
        return AMPLE;
    }

    private static boolean seeksOptimum(Effort effort) {
        return effort.equals(Effort.EXACT) || effort.equals(AMPLE);
    }

    private static Solution solveOnScip(LinearProgram program, Effort effort, double[] hint) {
        MPSolverParameters parameters = new MPSolverParameters();
        try (KeptModel model = new KeptModel("SCIP")) {
            model.update(program);
            model.hint(hint);
            MPSolver solver = model.solver();
            solver.setTimeLimit(Math.max(1, effort.time().toMillis()));
            solver.setSolverSpecificParametersAsString(scipSettings(effort, program));
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, effort.gap());
            Solution.Status status = status(solveUnlessStopped(solver, parameters, effort));
            if (status != Solution.Status.OPTIMAL && status != Solution.Status.FEASIBLE) {
                return Solution.none(status);
            }
            double[] values = model.values();
            double bound = solver.objective().bestBound() / program.scale();
            return new Solution(status, values, new double[0], program.objectiveAt(values), bound);
        } finally {
            parameters.delete();
        }
    }

    private static MPSolver.ResultStatus solveUnlessStopped(
            MPSolver solver, MPSolverParameters parameters, Effort effort) {
        if (seeksOptimum(effort)) {
            return solver.solve(parameters);
        }
        CountDownLatch done = new CountDownLatch(1);
        CompletableFuture<Void> watcher = CompletableFuture.runAsync(
                () -> watch(solver, effort, done), task -> new Thread(task, "solver-watch").start());
        try {
            return solver.solve(parameters);
        } finally {
            // The watcher must be gone before the native model is.
            done.countDown();
            watcher.join();
        }
    }

    private static void watch(MPSolver solver, Effort effort, CountDownLatch done) {
        try {
            while (!done.await(100, TimeUnit.MILLISECONDS)) {
                if (effort.stop().getAsBoolean()) {
                    solver.interruptSolve();
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static String scipSettings(Effort effort, LinearProgram program) {
        // Ctrl-C belongs to the JVM. Restarts and long cutting cost these small programs more than they save.
        List<String> settings = new ArrayList<>(List.of("misc/catchctrlc = FALSE", "presolving/maxrestarts = 0"));
        boolean brief = effort.nodes() <= BRIEF_NODES && program.columns().size() > LARGE_COLUMNS;
        settings.add("separating/maxroundsroot = " + (!brief ? 10 : effort.gap() < ROUGH_GAP ? 2 : 0));
        settings.addAll(brief ? BRIEF_AND_LARGE : List.of());
        settings.addAll(
                effort.nodes() == Long.MAX_VALUE ? List.of() : List.of("limits/totalnodes = " + effort.nodes()));
        return String.join("\n", settings) + "\n";
    }

    private static Solution.Status status(MPSolver.ResultStatus status) {
        return switch (status) {
            case OPTIMAL -> Solution.Status.OPTIMAL;
            case FEASIBLE -> Solution.Status.FEASIBLE;
            case INFEASIBLE -> Solution.Status.INFEASIBLE;
            case UNBOUNDED -> Solution.Status.UNBOUNDED;
            default -> Solution.Status.FAILED;
        };
    }

    @Override
    public void close() {
        if (kept != null) {
            kept.close();
            kept = null;
        }
    }
}
