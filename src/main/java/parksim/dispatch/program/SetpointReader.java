package parksim.dispatch.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import parksim.solver.Solution;

/** Takes one element's setting in one slot from a solution. */
public interface SetpointReader<T> {
    /** Below this a solver's value is noise. */
    double NOISE = 1e-6;

    T read(Solution solution, int slot);

    /** A column's value without noise; a negative index stands for a column that was not needed. */
    static double value(Solution solution, int column) {
        return column < 0 || solution.value(column) < NOISE ? 0 : solution.value(column);
    }

    static <T> List<T> all(List<? extends SetpointReader<T>> readings, Solution solution, int slot) {
        List<T> settings = new ArrayList<>(readings.size());
        for (SetpointReader<T> reading : readings) {
            settings.add(reading.read(solution, slot));
        }
        return Collections.unmodifiableList(settings);
    }
}
