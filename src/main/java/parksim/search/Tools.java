package parksim.search;

import parksim.solver.EngineChoice;

/** What a search or a study works with. */
public record Tools(EngineChoice engine, long seed, Workers workers, Watch watch) {
    public Tools part(double from, double to) {
        return new Tools(engine, seed, workers, watch.part(from, to));
    }

    /** For work inside a task that already has a thread. */
    public Tools alone() {
        return new Tools(engine, seed, new Workers(1), new Watch(watch.stop(), (done, note) -> {}));
    }
}
