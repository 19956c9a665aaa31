package parksim.solver;

/** A solver library. One instance serves one thread. */
interface Engine extends AutoCloseable {
    String name();

    /** One for other programs, which leaves this one's warm start alone. The caller closes it. */
    Engine another();

    /** Solves with integer columns treated as continuous, and gives duals. */
    Solution solveRelaxed(LinearProgram program);

    /** Solves with integers, starting from {@code hint} unless that is empty. Gives no duals. */
    Solution solveInteger(LinearProgram program, Effort effort, double[] hint);

    /** Enough for all but freak programs to be solved exactly. */
    default Effort ampleEffort() {
        return Effort.EXACT;
    }

    @Override
    void close();
}
