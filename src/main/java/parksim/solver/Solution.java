package parksim.solver;

/**
 * An engine's answer. {@code duals} gives the objective's change per unit of each row's bound, with integers fixed, and
 * {@code bound} is the least objective that any solution could have.
 */
public record Solution(Status status, double[] values, double[] duals, double objective, double bound) {

    /** How a solve ended. */
    public enum Status {
        OPTIMAL,
        /** A limit ended the search after it had found something. */
        FEASIBLE,
        INFEASIBLE,
        UNBOUNDED,
        FAILED
    }

    static Solution none(Status status) {
        return new Solution(status, new double[0], new double[0], Double.NaN, Double.NEGATIVE_INFINITY);
    }

    public boolean optimal() {
        return status == Status.OPTIMAL;
    }

    public boolean found() {
        return status == Status.OPTIMAL || status == Status.FEASIBLE;
    }

    public double value(int column) {
        return values[column];
    }

    public double value(Terms terms) {
        return terms.valueAt(values);
    }
}
