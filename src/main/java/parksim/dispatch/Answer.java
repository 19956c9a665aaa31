package parksim.dispatch;

import java.util.List;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.Claim;
import parksim.dispatch.program.Window;
import parksim.dispatch.rules.Formulation;
import parksim.solver.LinearProgram;
import parksim.solver.LpFormat;
import parksim.solver.Solution;

/** A window's optimum. If it pauses resources, their draws change, and the window must be asked again. */
public final class Answer {
    private final Formulation formulation;
    private final Solution solution;
    private final Window window;

    private final boolean cutShort;

    Answer(Formulation formulation, Solution solution, Window window, boolean cutShort) {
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
