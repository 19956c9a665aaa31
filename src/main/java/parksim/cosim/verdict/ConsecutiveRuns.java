package parksim.cosim.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds the unbroken stretches of a list in which a condition holds. */
final class ConsecutiveRuns {
    private ConsecutiveRuns() {}

    static <T> List<List<T>> of(List<T> all, Predicate<T> holds) {
        List<List<T>> stretches = new ArrayList<>();
        int begin = 0;
        for (int i = 0; i <= all.size(); i++) {
            if (i == all.size() || !holds.test(all.get(i))) {
                if (i > begin) {
                    stretches.add(all.subList(begin, i));
                }
                begin = i + 1;
            }
        }
        return stretches;
    }
}
