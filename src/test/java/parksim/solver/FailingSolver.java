package parksim.solver;

import java.util.List;
import java.util.Optional;

/** An engine that solves so many linear programs, and then calls every other infeasible, as rounding can. */
public final class FailingSolver implements Engine {
    private final Engine real = new OjAlgoEngine();
    private int solvesLeft;

    private FailingSolver(int solves) {
        solvesLeft = solves;
    }

    public static Solver after(int solves) {
        return new Solver(List.of(() -> Optional.of(new FailingSolver(solves))));
    }

    @Override
    public String name() {
        return "failing";
    }

    @Override
    public Engine another() {
        return real.another();
    }

    @Override
    public Solution solveRelaxed(LinearProgram program) {
        return solvesLeft-- > 0 ? real.solveRelaxed(program) : Solution.none(Solution.Status.INFEASIBLE);
    }

    @Override
    public Solution solveInteger(LinearProgram program, Effort effort, double[] hint) {
        throw new UnsupportedOperationException("only linear programs");
    }

    @Override
    public void close() {
        real.close();
    }
}
