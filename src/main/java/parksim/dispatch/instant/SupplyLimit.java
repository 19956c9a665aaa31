package parksim.dispatch.instant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.dispatch.devices.Slot;
import parksim.model.Named;
import parksim.model.energy.Energy;

/** The most that a bus could get in a slot, if everything that can reach it served it alone. */
public final class SupplyLimit {
    /** A dense mesh has too many paths to follow; its limit is then unknown. */
    private static final int MOST_VISITS = 5000;

    /** By bus, the sources that can feed it. */
    private final Feed[][] feeds;

    private final boolean[] onPath;
    private int visits;

    /** A source as one bus sees it: what that gets, and what the source takes from other buses, for each kW of its own. */
    private record Feed(double perKw, double limitKw, int[] inputs, double[] inputPerKw) {
        static Feed of(Source source, double perKw, Map<String, Integer> buses) {
            List<String> inputs = new ArrayList<>(source.input().isEmpty() ? List.of() : List.of(source.input()));
            int first = inputs.size();
            source.others().keySet().stream()
                    .filter(bus -> source.perKw(bus) < 0)
                    .forEach(inputs::add);
            int[] places = new int[inputs.size()];
            double[] inputPerKw = new double[inputs.size()];
            for (int i = 0; i < places.length; i++) {
                places[i] = requireNonNull(buses.get(inputs.get(i)));
                inputPerKw[i] = i < first ? source.inputPerKw() : -source.perKw(inputs.get(i));
            }
            return new Feed(perKw, source.limitKw(), places, inputPerKw);
        }
    }

    private SupplyLimit(Energy energy, List<Source> sources) {
        Map<String, Integer> buses = Named.indices(energy.buses());
        List<List<Feed>> byBus =
                Stream.<List<Feed>>generate(ArrayList::new).limit(buses.size()).toList();
        for (Source source : sources) {
            Consumer<String> feed = bus -> {
                if (source.perKw(bus) > 0 && source.limitKw() > 0) {
                    byBus.get(requireNonNull(buses.get(bus))).add(Feed.of(source, source.perKw(bus), buses));
                }
            };
            feed.accept(source.bus());
            source.others().keySet().forEach(feed);
        }
        feeds = byBus.stream().map(own -> own.toArray(Feed[]::new)).toArray(Feed[][]::new);
        onPath = new boolean[feeds.length];
    }

    /** By bus; NaN where it is unknown. */
    public static double[] kw(Energy energy, Slot slot) {
        return kw(energy, Source.all(energy, slot));
    }

    private static double[] kw(Energy energy, List<Source> sources) {
        SupplyLimit limit = new SupplyLimit(energy, sources);
        double[] kw = new double[limit.feeds.length];
        for (int bus = 0; bus < kw.length; bus++) {
            limit.visits = 0;
            kw[bus] = limit.into(bus);
        }
        return kw;
    }

    /** The buses to which the slot's faults leave less, with the stores counted or without them. */
    public static Set<String> loweredByFaults(Energy energy, Slot slot) {
        if (!slot.hasFault(energy)) {
            return Set.of();
        }
        List<Source> struck = Source.all(energy, slot);
        List<Source> sound = Source.all(energy, slot.sound(energy));
        Set<String> lowered = new TreeSet<>();
        for (Predicate<Source> counts : List.<Predicate<Source>>of(source -> true, source -> !source.stored())) {
            double[] left = kw(energy, struck.stream().filter(counts).toList());
            double[] usual = kw(energy, sound.stream().filter(counts).toList());
            IntStream.range(0, left.length)
                    .filter(bus -> !(left[bus] >= usual[bus]))
                    .forEach(bus -> lowered.add(energy.buses().get(bus).name()));
        }
        return lowered;
    }

    private double into(int bus) {
        if (++visits > MOST_VISITS) {
            return Double.NaN;
        }
        if (onPath[bus]) {
            return 0;
        }
        onPath[bus] = true;
        double kw = 0;
        for (Feed feed : feeds[bus]) {
            double mostKw = feed.limitKw;
            for (int i = 0; i < feed.inputs.length; i++) {
                mostKw = Math.min(mostKw, into(feed.inputs[i]) / feed.inputPerKw[i]);
            }
            kw += feed.perKw * mostKw;
        }
        onPath[bus] = false;
        return kw;
    }
}
