package parksim.dispatch;

import java.util.Map;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.program.Refinements;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.Window;
import parksim.dispatch.program.WindowModel;
import parksim.dispatch.rules.Formulation;
import parksim.model.Ticks;
import parksim.solver.Effort;
import parksim.solver.EngineChoice;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Solver;
import parksim.solver.SolverException;
import parksim.solver.Terms;

/** Optimises one window after another, keeping its model warm between them. One instance serves one run. */
public final class Dispatcher implements AutoCloseable {
    /**
     * For long plans and sizing. It is well within 1%, and counts nodes, which unlike a time gives the same answer everywhere.
     * Under it, a long program's either-or flows are rounded.
     */
    public static final Effort BOUNDED = new Effort(1e-3, 100, Effort.EXACT.time(), () -> false);

    private static final int MAX_ROUNDS = 60;

    private final SlotPlaces slotPlaces = new SlotPlaces();
    private final Refinements refinements;
    private final Solver strictSolver;
    private final Solver lenientSolver;

    public Dispatcher(EngineChoice engine) {
        this(engine, Effort.EXACT);
    }

    /** The effort is that of each search for on/off decisions. */
    public Dispatcher(EngineChoice engine, Effort effort) {
        refinements = new Refinements(effort.equals(BOUNDED));
        strictSolver = Solver.open(engine, effort);
        lenientSolver = Solver.open(engine, effort);
    }

    /**
     * Finds the cheapest way to serve every claim, or if there is none, the least that must give way.
     *
     * @throws SolverException naming the hour, if no engine reaches an optimum
     */
    public Answer optimise(Window window, ParkState state) {
        return optimise(window, state, Purpose.WINDOW);
    }

    /** What an answer is for. */
    public enum Purpose {
        WINDOW,
        /** A window that is followed for several steps. */
        STANDING,
        /** A long plan that may be followed. If something must give way, it only guides. */
        PLAN,
        /** A long plan that only guides windows, for which units may be partly on. */
        GUIDE
    }

    public Answer optimise(Window window, ParkState state, Purpose purpose) {
        long from = window.slots().get(0).from();
        try {
            return refineUntilExact(window, state, purpose);
        } catch (SolverException failure) {
            throw new SolverException(
                    "the dispatch at hour " + Ticks.clock(from) + " failed: " + failure.getMessage(), failure);
        }
    }

    private Answer refineUntilExact(Window window, ParkState state, Purpose purpose) {
        long from = window.slots().get(0).from();
        int[] places = slotPlaces.places(window.slots());
        refinements.beginWindow(from);
        boolean lenient = false;
        boolean screened = false;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            WindowModel.Placement placement =
                    new WindowModel.Placement(new LinearProgram(), "", places, Map.of(), purpose != Purpose.WINDOW);
            Formulation formulation = new Formulation(new WindowModel(placement, window, state, refinements, lenient));
            formulation.close();

            boolean relaxed =
                    (purpose == Purpose.GUIDE || (purpose == Purpose.PLAN && lenient)) && formulation.relaxOnAndOff();
            // Pauses that are needed even with units partly on are found far sooner that way.
            boolean screening = lenient && !screened && formulation.relaxAllButPauses();
            screened = lenient;
            Solution solution = lenient
                    ? Lexicographic.solve(formulation, lenientSolver)
                    : strictSolver.solve(formulation.program());
            if (!lenient && (solution.status() == Solution.Status.INFEASIBLE || mustShed(formulation, solution))) {
                lenient = true;
            } else if (!solution.optimal()) {
                // With every concession allowed there is always a solution, so only the cost can lack a floor.
                throw new UnboundedCostException(from);
            } else if ((!screening || formulation.pausedKw(solution) > SetpointReader.NOISE)
                    && !formulation.refine(solution)) {
                if (!formulation.outgrewReach(solution)) {
                    return new Answer(
                            formulation,
                            solution,
                            window,
                            strictSolver.cutSearches() + lenientSolver.cutSearches() > 0,
                            !lenient && !relaxed);
                }
                if (!refinements.widenReach()) {
                    throw new UnboundedCostException(from);
                }
            }
        }
        throw new SolverException("the answer did not settle in " + MAX_ROUNDS + " rounds");
    }

    /** Whether priced loads were shed for want of supply, and not only because that is cheaper. The order then decides. */
    private boolean mustShed(Formulation formulation, Solution cheapest) {
        Terms shedKwh = formulation.outrankingPricedKwh();
        double noiseKwh =
                SetpointReader.NOISE * Math.min(1, formulation.program().unit());
        if (!cheapest.optimal() || cheapest.value(shedKwh) <= noiseKwh) {
            return false;
        }
        formulation.program().minimise(shedKwh);
        Solution least = strictSolver.solve(formulation.program());
        formulation.minimiseCost();
        return !least.optimal() || least.value(shedKwh) > noiseKwh;
    }

    @Override
    public void close() {
        strictSolver.close();
        lenientSolver.close();
    }
}
