package parksim.search;

import parksim.solver.EngineChoice;

/** What a search or a study works with. */
public record SearchContext(EngineChoice engine, long seed, ThreadPool threadPool, ProgressMonitor monitor) {
    public SearchContext part(double from, double to) {
        return new SearchContext(engine, seed, threadPool, monitor.part(from, to));
    }

    /** For work whose progress is not the task's. */
    public SearchContext silent() {
        return new SearchContext(engine, seed, threadPool, new ProgressMonitor(monitor.stop(), (done, note) -> {}));
    }

    /** For work inside a task that already has a thread. */
    public SearchContext alone() {
        return new SearchContext(
                engine, seed, new ThreadPool(1), new ProgressMonitor(monitor.stop(), (done, note) -> {}));
    }
}
