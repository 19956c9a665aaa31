package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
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
    /** What a step can name: each machine, in order, and then each work centre. */
    final Map<String, Option> options = new LinkedHashMap<>();
    /** By machine, the option of its work centre. */
    final int[] centres;
    /** By machine, the place after the last of its work centre. */
    final int[] centreEnds;
    /** By job, those that come after it. */
    final Map<String, List<Integer>> successors = new HashMap<>();
    /** The jobs that wait only for their release, in its order. */
    final int[] releases;

    /** A machine or a work centre, with the range of its machines. */
    record Option(int index, int from, int to) {}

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
        machines.forEach((name, i) -> options.put(name, new Option(i, i, i + 1)));
        production.centres().forEach((name, members) -> {
            int first = index(machines, members.get(0).name());
            options.putIfAbsent(name, new Option(options.size(), first, first + members.size()));
        });
        centres = production.machines().stream()
                .mapToInt(machine -> option(machine.centre()).index)
                .toArray();
        centreEnds = production.machines().stream()
                .mapToInt(machine -> option(machine.centre()).to)
                .toArray();
        jobs.values().forEach(job -> production.jobs().get(job).after().forEach(part -> successors
                .computeIfAbsent(part, key -> new ArrayList<>())
                .add(job)));
        releases = IntStream.range(0, jobs.size())
                .filter(job -> production.jobs().get(job).after().isEmpty()
                        && production.jobs().get(job).underWay() == null)
                .boxed()
                .sorted(Comparator.comparingLong(
                        job -> production.jobs().get(job).release()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    Option option(String name) {
        return requireNonNull(options.get(name), name);
    }

    static int index(Map<String, Integer> indices, String name) {
        return requireNonNull(indices.get(name), name);
    }
}
