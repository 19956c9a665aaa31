package parksim.dispatch.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.devices.Slot;
import parksim.model.Named;
import parksim.model.energy.Energy;
import parksim.model.energy.Rates;
import parksim.model.energy.Storage;
import parksim.model.scenario.Sizing;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** One window's program while the rules write it: the sums they all add to, and the helpers they share. */
public final class WindowModel {
    /** Tie-breaks, as shares of a typical price. Moving energy costs a little; keeping it earns a little. */
    static final double MOVE = 1e-6;

    public static final double KEEP_NOW = 1e-6;
    public static final double KEEP_AT_END = 1e-5;

    public final LinearProgram program;
    public final Energy energy;
    public final Window window;
    public final List<Slot> slots;
    public final ParkState state;
    public final Refinements refinements;
    public final double typicalPrice;
    /** Whether concessions are allowed. */
    public final boolean lenient;

    /** Whether it is a long plan, which may be followed to its end. */
    public final boolean planning;

    public final Terms cost = new Terms();
    /** What steers the answer without being a cost. */
    public final Terms tieBreaks = new Terms();

    public double fixedCost;
    /** Power into each bus, and the power it must deliver, by bus and slot. */
    public final Terms[][] inflow;

    public final double[][] demandKw;
    /** Emissions and allowances by slot. */
    public final Terms[] emittedKg;

    public final Terms[] allowedKg;
    public final Map<Concession, Terms> concessions = new EnumMap<>(Concession.class);
    /** By rank: the pauses of the present slot, and the kWh that loads and other slots go without. */
    public final NavigableMap<Rank, Terms> pauses = new TreeMap<>();

    public final NavigableMap<Rank, Terms> unserved = new TreeMap<>();
    /** The kWh of {@link #unserved} that are no violation. */
    public final Terms notCriticalKwh = new Terms();

    /** By rank, the shedding of loads without a price, which is also in {@link #unserved}, and of those with one. */
    public final NavigableMap<Rank, Shedding> shedding = new TreeMap<>();

    public final NavigableMap<Rank, Shedding> pricedShedding = new TreeMap<>();

    /** Columns whose upper bound only stands in for no limit. */
    public final List<Integer> standIns = new ArrayList<>();

    /** The binaries that say whether a storage is active. */
    public final List<int[]> activity = new ArrayList<>();

    /** The binaries that say whether a converter is on. */
    public final List<int[]> commitments = new ArrayList<>();

    /** By market and demand charge, the peak of the last period in sight. */
    public final Map<String, Integer> peaks = new LinkedHashMap<>();

    /** The amounts that are steered by an expected tier, with the tier in which each ends. */
    public final Map<String, ToIntFunction<Solution>> steeredTiers = new LinkedHashMap<>();

    private final Map<String, List<int[]>> columnsByElement = new LinkedHashMap<>();
    private final Map<String, Integer> buses;
    private final int[] places;
    private final String prefix;
    private final Map<String, Sized> sized;
    private double reachKw;

    /** Where a window goes in a program. The prefix keeps apart windows that share one. */
    public record Placement(
            LinearProgram program, String prefix, int[] places, Map<String, Sized> sized, boolean planning) {}

    public WindowModel(Placement placement, Window window, ParkState state, Refinements refinements, boolean lenient) {
        this.program = placement.program();
        this.prefix = placement.prefix();
        this.places = placement.places();
        this.sized = placement.sized();
        this.planning = placement.planning();
        this.energy = state.energy;
        this.window = window;
        this.state = state;
        this.refinements = refinements;
        this.lenient = lenient;
        slots = window.slots();
        typicalPrice = Scales.typicalPrice(energy);
        buses = Named.indices(energy.buses());
        inflow = new Terms[buses.size()][];
        Arrays.setAll(inflow, bus -> Terms.array(slots.size()));
        demandKw = new double[buses.size()][slots.size()];
        emittedKg = Terms.array(slots.size());
        allowedKg = Terms.array(slots.size());
    }

    public int size() {
        return slots.size();
    }

    public int place(int slot) {
        return places[slot];
    }

    public int bus(String name) {
        return requireNonNull(buses.get(name), name);
    }

    public Family family(String element, String role) {
        return program.family(prefix + element + ' ' + role);
    }

    /** A column from zero up, for each slot. */
    public int[] columns(String element, String role, IntToDoubleFunction upper) {
        Family family = family(element, role);
        int[] columns = new int[size()];
        Arrays.setAll(columns, t -> program.column(family, places[t], 0, upper.applyAsDouble(t)));
        columnsByElement.computeIfAbsent(element, key -> new ArrayList<>()).add(columns);
        return columns;
    }

    /** The flows, levels and other continuous columns of a slot. */
    public int[] columnsOfSlot(int t) {
        return columnsByElement.values().stream()
                .flatMap(List::stream)
                .mapToInt(columns -> columns[t])
                .toArray();
    }

    public int[] binaries(String element, String role) {
        Family family = family(element, role);
        int[] columns = new int[size()];
        Arrays.setAll(columns, t -> program.integer(family, places[t], 0, 1));
        return columns;
    }

    /** Stands for columns that are not needed. */
    public int[] absent() {
        int[] columns = new int[size()];
        Arrays.fill(columns, -1);
        return columns;
    }

    public void flow(int[] columns, String bus, double intoBusPerKw) {
        flow(columns, bus, slot -> intoBusPerKw);
    }

    public void flow(int[] columns, String bus, ToDoubleFunction<Slot> intoBusPerKw) {
        Terms[] terms = inflow[bus(bus)];
        for (int t = 0; t < columns.length; t++) {
            terms[t].add(columns[t], intoBusPerKw.applyAsDouble(slots.get(t)));
        }
    }

    /** What some elements put into a bus in a slot, not counting what they take from it. */
    public Terms feedOf(List<String> elements, String bus, int slot) {
        Set<Integer> own = elements.stream()
                .flatMap(element -> columnsByElement.getOrDefault(element, List.of()).stream())
                .map(columns -> columns[slot])
                .collect(Collectors.toSet());
        Terms all = inflow[bus(bus)][slot];
        Terms feed = new Terms();
        IntStream.range(0, all.size())
                .filter(i -> all.factor(i) > 0 && own.contains(all.column(i)))
                .forEach(i -> feed.add(all.column(i), all.factor(i)));
        return feed;
    }

    /** Adds to what loads draw from a bus, on which certificates are owed. */
    public void serve(int[] columns, String bus, double drawnPerKw) {
        flow(columns, bus, -drawnPerKw);
        double owed = owedPerKwh(bus(bus)) * drawnPerKw;
        pay(columns, slot -> owed);
    }

    public double owedPerKwh(int bus) {
        return energy.buses().get(bus).electric()
                ? energy.certificates().pricePerKwh() * energy.certificates().quota()
                : 0;
    }

    /** Holds columns to a response that is already settled. Returns the columns of what they drop, for the caller to concede. */
    public int[] follow(String element, String role, int[] columns, IntToDoubleFunction settledKw, boolean mayDrop) {
        int[] dropped = mayDrop ? columns(element, role + "-dropped", t -> LinearProgram.UNLIMITED) : new int[0];
        for (int t = 0; t < columns.length; t++) {
            double kw = Math.min(program.upper(columns[t]), settledKw.applyAsDouble(t));
            program.bound(columns[t], mayDrop ? 0 : kw, kw);
            if (mayDrop) {
                program.equal(
                        family(element, role + "-settled"),
                        places[t],
                        Terms.of(columns[t], 1).add(dropped[t], 1),
                        kw);
            }
        }
        return dropped;
    }

    public Optional<Sized> sized(Named device) {
        return Optional.ofNullable(sized.get(device.name()));
    }

    public Optional<Sized> sizedPower(Storage store) {
        return Optional.ofNullable(sized.get(store.name() + Sizing.POWER));
    }

    public void pay(int[] columns, ToDoubleFunction<Slot> pricePerKwh) {
        for (int t = 0; t < columns.length; t++) {
            cost.add(
                    columns[t],
                    pricePerKwh.applyAsDouble(slots.get(t)) * slots.get(t).hours());
        }
    }

    public void applyRates(int[] columns, Rates rates) {
        for (int t = 0; t < columns.length; t++) {
            Slot slot = slots.get(t);
            cost.add(columns[t], rates.omPerKwh() * slot.hours());
            emittedKg[t].add(columns[t], slot.mean(rates.co2KgPerKwh()) * slot.hours());
            allowedKg[t].add(columns[t], rates.allowanceKgPerKwh() * slot.hours());
        }
    }

    public void prefer(int column, double shareOfPrice) {
        tieBreaks.add(column, -shareOfPrice * typicalPrice);
    }

    public void discourage(int[] columns) {
        for (int t = 0; t < columns.length; t++) {
            prefer(columns[t], -MOVE * slots.get(t).hours());
        }
    }

    public void concede(Concession concession, int column, double weight) {
        concessions.computeIfAbsent(concession, key -> new Terms()).add(column, weight);
    }

    public void concede(Rank rank, int column, double weight) {
        unserved.computeIfAbsent(rank, key -> new Terms()).add(column, weight);
    }

    /** The slots of each step in turn. */
    public List<int[]> steps() {
        List<int[]> steps = new ArrayList<>();
        int first = 0;
        for (int t = 0; t < size(); t++) {
            if (t == size() - 1 || slots.get(t).to() == slots.get(t).step().to()) {
                steps.add(IntStream.rangeClosed(first, t).toArray());
                first = t + 1;
            }
        }
        return steps;
    }

    public double reachKw() {
        if (reachKw == 0) {
            reachKw = Scales.reachKw(energy, window) * refinements.reachFactor();
        }
        return reachKw;
    }

    /** The column's upper bound, made finite if need be, for use with a binary. */
    public double finiteUpper(int column) {
        if (Double.isInfinite(program.upper(column))) {
            program.bound(column, 0, reachKw());
            standIns.add(column);
        }
        return program.upper(column);
    }
}
