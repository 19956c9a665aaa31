package parksim.scheduling.evolution;

import java.util.List;

/** What a search came to: its best plans, the best first, its course, and a bound on the goal where one is known. */
public record GoalResult(List<Appraiser.Appraisal> plans, List<Score> history, double bound) {
    /** A program's tie-breaks can lift its bound a hair above the plan that meets it. */
    public GoalResult withBound(double other) {
        return new GoalResult(
                plans,
                history,
                best().score().feasible() ? Math.min(other, best().score().value()) : other);
    }

    public Appraiser.Appraisal best() {
        return plans.get(0);
    }
}
