package parksim.input.factory;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.model.factory.Job;

/**
 * A job as it is stated.
 *
 * @param fromStep the number of its first step; 0 for the route's first
 * @param repeats how many jobs it stands for; 0 if it is only itself
 * @param mistake reports at the place where it is stated
 */
record Order(
        String name,
        Product product,
        double quantity,
        long release,
        long due,
        JobTerms terms,
        int fromStep,
        Job.@Nullable UnderWay underWay,
        List<String> after,
        int repeats,
        long every,
        Consumer<String> mistake) {
    String jobName(int repeat) {
        return repeats == 0 ? name : name + "-" + (repeat + 1);
    }

    int jobs() {
        return Math.max(1, repeats);
    }
}
