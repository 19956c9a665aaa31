package parksim.scheduling.evolution;

import java.util.ArrayList;
import java.util.List;

/** The best distinct plans that a search has appraised. A generation may lose its best; this does not. */
public final class BestPlans {
    private static final int SIZE = 6;

    private final List<Appraiser.Appraisal> plans = new ArrayList<>();

    /** Returns whether the plan is the new best. */
    public boolean offer(Appraiser.Appraisal appraisal) {
        if (plans.stream().anyMatch(known -> known.plan().equals(appraisal.plan()))) {
            return false;
        }
        int at = (int) plans.stream()
                .takeWhile(known -> !appraisal.score().beats(known.score()))
                .count();
        plans.add(at, appraisal);
        plans.subList(Math.min(SIZE, plans.size()), plans.size()).clear();
        return at == 0;
    }

    public Score best() {
        return plans.isEmpty() ? Score.WORST : plans.get(0).score();
    }

    public List<Appraiser.Appraisal> plans() {
        return List.copyOf(plans);
    }
}
