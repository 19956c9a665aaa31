package parksim.scheduling;

import java.util.List;

/** What a search came to: its best plans, the best first, its course, and a bound on the goal where one is known. */
record Found(List<Appraiser.Appraisal> plans, List<Score> history, double bound) {
    Appraiser.Appraisal best() {
        return plans.get(0);
    }
}
