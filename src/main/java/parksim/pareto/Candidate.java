package parksim.pareto;

/** Genes between 0 and 1, and two objectives to be made least. A violation above 0 makes it infeasible. */
public record Candidate(double[] genes, double first, double second, double violation) {
    public boolean feasible() {
        return violation == 0;
    }

    /** Among the infeasible, the less so dominates. */
    public boolean dominates(Candidate other) {
        if (violation != 0 || other.violation != 0) {
            return violation < other.violation;
        }
        return first <= other.first && second <= other.second && (first < other.first || second < other.second);
    }

    /** Equal but for a solver's rounding, in a front whose values are of the order of {@code scale}. */
    public boolean isNear(Candidate other, Candidate scale) {
        return Math.abs(first - other.first) <= 1e-5 * Math.abs(scale.first)
                && Math.abs(second - other.second) <= 1e-5 * Math.abs(scale.second);
    }
}
