package parksim.input.factory;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import parksim.model.Ticks;

/** Steps as a product or a job states them, before a quantity gives them their times. */
record Route(List<Step> steps) {
    /** A step that only a {@code share} of the jobs do. Without a {@code family}, it has its product's. */
    record Step(
            int number,
            List<Option> options,
            long transfer,
            double loss,
            @Nullable String family,
            BigDecimal share,
            long maxWait,
            boolean spoils) {
        /** Whether the n-th job, from 1, does it. */
        boolean isDoneBy(int n) {
            return share.compareTo(BigDecimal.ONE) == 0
                    || share.multiply(BigDecimal.valueOf(n)).intValue()
                            > share.multiply(BigDecimal.valueOf(n - 1L)).intValue();
        }
    }

    /** A machine or work centre. Without {@code kw}, the machine's own holds. */
    record Option(String machine, long time, double ticksPerUnit, Map<String, Double> kw) {}

    /** What is wrong with it as a whole, if anything. */
    Optional<String> flaw() {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (i > 0 && step.number <= steps.get(i - 1).number) {
                return Optional.of("step " + step.number + " follows step " + steps.get(i - 1).number
                        + "; give the steps rising numbers");
            }
            if (step.spoils && step.maxWait == Ticks.NEVER) {
                return Optional.of("step " + step.number + " spoils, but has no max_wait; add one");
            }
            if (i == steps.size() - 1 && step.maxWait < Ticks.NEVER) {
                return Optional.of("step " + step.number
                        + " is the last, so nothing follows its max_wait; put that on the step before the wait");
            }
        }
        return Optional.empty();
    }
}
