package parksim.study;

import java.util.function.Predicate;
import parksim.search.ThreadPool;

/** Runs an experiment's units, and hands their rows over in order until the sink returns false. */
public interface Executor {
    void run(Experiment experiment, long from, Predicate<Experiment.Row> sink);

    static Executor on(ThreadPool threadPool) {
        return (experiment, from, sink) -> threadPool.stream(from, experiment.units(), experiment::run, sink);
    }
}
