package parksim.study;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import parksim.search.ProgressMonitor;

/** Fills a row file with an experiment's rows, from where it left off. */
public final class RowCompletion {
    private RowCompletion() {}

    /** {@code enough} sees every row, saved ones too, and may end the study early. Returns false if it was interrupted. */
    public static boolean complete(
            Experiment experiment,
            RowFile rows,
            Executor executor,
            Predicate<Experiment.Row> enough,
            ProgressMonitor monitor) {
        rows.limit(experiment.units());
        AtomicLong needed = new AtomicLong(experiment.units());
        rows.forEach(row -> {
            if (row.unit() < needed.get() && enough.test(row)) {
                needed.set(row.unit() + 1);
            }
        });
        rows.limit(needed.get());
        long saved = rows.size();
        if (saved < needed.get()) {
            executor.run(experiment, saved, row -> {
                // A stop can cut a search inside a run short, which would leave a row that no other run gives.
                if (monitor.stopped()) {
                    return false;
                }
                rows.append(row);
                monitor.report(
                        (rows.size() - saved) / (double) (experiment.units() - saved),
                        rows.size() + " of " + experiment.units() + " runs");
                needed.set(enough.test(row) ? rows.size() : needed.get());
                return rows.size() < needed.get();
            });
        }
        return rows.size() == needed.get();
    }
}
