package parksim.study;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.RunResult;
import parksim.cosim.books.Books;
import parksim.model.Equipment;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.energy.Converter;
import parksim.model.scenario.Scenario;

/**
 * Shares a future's losses out among the elements that failed in it, by playing it again without them. What would have
 * been lost without any fault is the park's own. The rest goes to each element in proportion to what its being sound saves.
 */
final class LossCauses {
    /** Beyond this many, the elements that were down for the shortest time are tried together, which bounds the runs. */
    private static final int MOST_TRIED = 6;

    private LossCauses() {}

    /** The park itself, and all that can have a fault. */
    static List<String> candidates(Scenario scenario) {
        Set<String> stated = scenario.faults().stream().map(Fault::target).collect(Collectors.toSet());
        return Stream.concat(
                        Stream.of(Books.PARK),
                        scenario.park().equipment().stream()
                                .filter(each -> each.failures() != null
                                        || stated.contains(each.name())
                                        || (each instanceof Converter unit && unit.mayFailToStart()))
                                .map(Equipment::name))
                .toList();
    }

    /** By element, adding up to the run's losses. {@code lossesWithout} plays the future with some elements sound. */
    static Map<String, Double> of(RunResult run, ToDoubleFunction<Set<String>> lossesWithout) {
        double losses = run.losses().total();
        Map<String, Double> downHours = downHours(run);
        if (losses == 0 || downHours.isEmpty()) {
            return Map.of(Books.PARK, losses);
        }
        double own = Math.min(losses, lossesWithout.applyAsDouble(downHours.keySet()));
        List<Set<String>> groups = groups(downHours);
        double[] saved = groups.stream()
                .mapToDouble(group -> groups.size() == 1 || own == losses
                        ? 0
                        : Math.max(0, losses - lossesWithout.applyAsDouble(group)))
                .toArray();
        double allSaved = Arrays.stream(saved).sum();
        Map<String, Double> shares = new HashMap<>(Map.of(Books.PARK, own));
        for (int i = 0; i < saved.length; i++) {
            // Where any one of several faults would have done all the harm, none saves anything, and they share alike.
            double share = (losses - own) * (allSaved > 0 ? saved[i] / allSaved : 1.0 / saved.length);
            double hours = groups.get(i).stream().mapToDouble(downHours::get).sum();
            groups.get(i)
                    .forEach(element -> shares.put(element, share * requireNonNull(downHours.get(element)) / hours));
        }
        return shares;
    }

    private static Map<String, Double> downHours(RunResult run) {
        long horizon = run.scenario().timing().horizon();
        Map<String, Double> hours = new TreeMap<>();
        run.faults().stream()
                .filter(fault -> fault.from() < Math.min(horizon, fault.to()))
                .forEach(fault -> hours.merge(
                        fault.target(), Ticks.hours(Math.min(horizon, fault.to()) - fault.from()), Double::sum));
        return hours;
    }

    private static List<Set<String>> groups(Map<String, Double> downHours) {
        List<String> longestFirst = downHours.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        int groups = Math.min(MOST_TRIED, longestFirst.size());
        return IntStream.range(0, groups)
                .<Set<String>>mapToObj(
                        i -> new TreeSet<>(longestFirst.subList(i, i == groups - 1 ? longestFirst.size() : i + 1)))
                .toList();
    }
}
