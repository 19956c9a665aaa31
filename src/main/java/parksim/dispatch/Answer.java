package parksim.dispatch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.Claim;
import parksim.dispatch.program.LongPlan;
import parksim.dispatch.program.Window;
import parksim.dispatch.rules.Formulation;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Solver;
import parksim.solver.sensitivity.Sensitivity;
import parksim.solver.text.LpFormat;

/** A window's optimum. If it pauses resources, their draws change, and the window must be asked again. */
public final class Answer {
    private final Formulation formulation;
    private final Solution solution;
    private final Window window;

    private final boolean cutShort;
    private final boolean firm;
    private @Nullable Sensitivity sensitivity;

    Answer(Formulation formulation, Solution solution, Window window, boolean cutShort, boolean firm) {
        this.firm = firm;
        this.formulation = formulation;
        this.solution = solution;
        this.window = window;
        this.cutShort = cutShort;
    }

    /** Whether a time limit has ended a search, for this answer or an earlier one of its run. */
    public boolean cutShort() {
        return cutShort;
    }

    /** The most by which another answer could be cheaper. */
    public double possibleSaving() {
        return solution.objective() - solution.bound();
    }

    Formulation formulation() {
        return formulation;
    }

    Solution solution() {
        return solution;
    }

    LongPlan plan() {
        return window.plan();
    }

    public List<Slot> slots() {
        return window.slots();
    }

    public List<Claim> paused() {
        return formulation.paused(solution);
    }

    public double pausedKw() {
        return formulation.pausedKw(solution);
    }

    public Setpoints setpoints(int slot) {
        return formulation.setpoints(solution, slot);
    }

    /** The same with exact marginal prices, which takes further solves. */
    public Setpoints priced(int slot, Solver solver) {
        if (sensitivity == null) {
            Solution open = formulation
                    .withIdleWaysOpen(solution)
                    .map(values -> solver.solveWith(program(), values))
                    .filter(Solution::optimal)
                    .orElse(solution);
            sensitivity = new Sensitivity(program(), open);
        }
        Sensitivity rates = sensitivity;
        return formulation.priced(setpoints(slot), slot, row -> rates.rise(row, solver));
    }

    /** Whether nothing gives way, and nothing is only partly on. */
    public boolean isFirm() {
        return firm;
    }

    public boolean steersByTiers() {
        return formulation.steersByTiers();
    }

    public LongPlan longPlan() {
        return formulation.longPlan(solution);
    }

    public double cost() {
        return formulation.cost(solution);
    }

    /** The energy that critical loads without a price, or production, cannot have. */
    public double shortKwh() {
        return formulation.shortKwh(solution);
    }

    public LinearProgram program() {
        return formulation.program();
    }

    /** The program as it was last solved, in the CPLEX LP format. */
    public String exportLp() {
        return LpFormat.text(formulation.program());
    }
}
