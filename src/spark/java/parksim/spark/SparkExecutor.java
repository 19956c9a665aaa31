package parksim.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import parksim.search.ProgressMonitor;
import parksim.search.SearchContext;
import parksim.search.ThreadPool;
import parksim.solver.EngineChoice;
import parksim.study.Executor;
import parksim.study.Experiment;

/** Runs units in waves of tasks. Each wave's rows are saved before the next begins, so a study can stop early or resume. */
record SparkExecutor(EngineChoice engine, long seed) implements Executor {
    private static final int TASKS_PER_CORE = 4;
    private static final long MOST_UNITS_PER_TASK = 64;

    @Override
    public void run(Experiment experiment, long from, Predicate<Experiment.Row> sink) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "parksim")
                // The model's records are made for Java's serialization, whatever the cluster prefers.
                .set("spark.serializer", JavaSerializer.class.getName());
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            Task task = new Task(spark.broadcast(experiment.recipe()), engine, seed);
            long next = from;
            for (long perTask = 1; next < experiment.units(); perTask = Math.min(MOST_UNITS_PER_TASK, 2 * perTask)) {
                int tasks = TASKS_PER_CORE * spark.defaultParallelism();
                List<Long> units = LongStream.range(next, Math.min(experiment.units(), next + tasks * perTask))
                        .boxed()
                        .toList();
                if (!spark.parallelize(units, Math.min(tasks, units.size())).mapPartitions(task).collect().stream()
                        .allMatch(sink)) {
                    return;
                }
                next += units.size();
            }
        }
    }

    /** A unit gives the same row anywhere, so Spark may retry a lost task freely. */
    private record Task(Broadcast<Experiment.Recipe> recipe, EngineChoice engine, long seed)
            implements FlatMapFunction<Iterator<Long>, Experiment.Row> {
        @Override
        public Iterator<Experiment.Row> call(Iterator<Long> units) {
            try (ThreadPool alone = new ThreadPool(1)) {
                Experiment experiment = recipe.value().on(new SearchContext(engine, seed, alone, ProgressMonitor.NONE));
                List<Experiment.Row> rows = new ArrayList<>();
                units.forEachRemaining(unit -> rows.add(experiment.run(unit)));
                return rows.iterator();
            }
        }
    }
}
