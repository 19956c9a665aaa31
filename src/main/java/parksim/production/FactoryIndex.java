package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import parksim.model.Named;
import parksim.model.factory.Production;
import parksim.model.scenario.Park;

/** The factories with names resolved to indices. All copies of a floor share one. */
final class FactoryIndex {
    final Production production;
    final Map<String, Integer> buses;
    final Map<String, Integer> buffers;
    final Map<String, Integer> machines;
    final Map<String, Integer> jobs;
    /** Jobs in order of release. */
    final int[] releases;

    /** Rates by buffer, or powers by bus. */
    record Amounts(int[] at, double[] values) {
        static Amounts of(Map<String, Double> byName, Map<String, Integer> indices) {
            return new Amounts(
                    byName.keySet().stream()
                            .mapToInt(name -> index(indices, name))
                            .toArray(),
                    byName.values().stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    FactoryIndex(Park park) {
        production = park.production();
        buses = Named.indices(park.energy().buses());
        buffers = Named.indices(production.buffers());
        machines = Named.indices(production.machines());
        jobs = Named.indices(production.jobs());
        releases = IntStream.range(0, jobs.size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        job -> production.jobs().get(job).release()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static int index(Map<String, Integer> indices, String name) {
        return requireNonNull(indices.get(name), name);
    }
}
