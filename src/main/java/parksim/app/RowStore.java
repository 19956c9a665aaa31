package parksim.app;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import parksim.study.Case;
import parksim.study.Experiment;
import parksim.study.Rows;

/** Gets an experiment's rows made, and holds them. */
public interface RowStore {
    /** {@code design} is whatever decides the rows besides the cases, by name, and {@code enough} may end the work early. */
    Rows complete(
            Experiment experiment, List<Case> cases, Map<String, String> design, Predicate<Experiment.Row> enough);
}
