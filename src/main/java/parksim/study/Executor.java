package parksim.study;

import java.util.function.Predicate;
import parksim.search.Workers;

/** Runs an experiment's units, and hands their rows over in order until the sink returns false. */
public interface Executor {
    void run(Experiment experiment, long from, Predicate<Experiment.Row> sink);

    static Executor on(Workers workers) {
        return (experiment, from, sink) -> workers.stream(from, experiment.units(), experiment::run, sink);
    }
}
