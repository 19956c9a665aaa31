package parksim.pareto;

import java.util.List;

/** Something to search, which evaluates a generation at a time. */
public interface Problem {
    int genes();

    List<Candidate> evaluate(List<double[]> generation);
}
