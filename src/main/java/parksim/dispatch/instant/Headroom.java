package parksim.dispatch.instant;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import parksim.dispatch.devices.ConverterSetpoint;
import parksim.dispatch.devices.Setpoint;
import parksim.dispatch.devices.Setpoints;
import parksim.model.Named;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.SharedCapacity;
import parksim.model.energy.Storage;
import parksim.solver.LinearProgram;
import parksim.solver.Solver;
import parksim.solver.Terms;

/** Says whether a slot's dispatch could rise, for a moment, from production's mean draw to a peak. */
public final class Headroom {
    private static final double NOISE_KW = 1e-6;

    private final Energy energy;
    private final Setpoints set;
    private final boolean withStores;
    /** By element and bus. */
    private final Map<List<String>, Double> flowKw = new HashMap<>();

    private final List<Source> sources;

    /** Without stores, storages and vehicles keep their powers, and converters whose being on matters stay as they are. */
    public Headroom(Energy energy, Setpoints set, boolean withStores) {
        this(energy, set, withStores, Source.all(energy, set.slot()));
    }

    private Headroom(Energy energy, Setpoints set, boolean withStores, List<Source> sources) {
        this.energy = energy;
        this.set = set;
        this.withStores = withStores;
        set.flows().forEach(flow -> flowKw.put(List.of(flow.element(), flow.bus()), flow.kw()));
        this.sources = sources;
    }

    /** The quick search finds most ways. The solver is asked only where that fails. */
    public boolean covers(double[] peakKw, Solver solver) {
        double[] riseKw = new double[peakKw.length];
        Arrays.setAll(riseKw, bus -> peakKw[bus] - set.slot().drawKw()[bus]);
        double[] roomKw = sources.stream().mapToDouble(this::roomKw).toArray();
        return IntStream.range(0, riseKw.length)
                        .allMatch(bus -> riseKw[bus] <= NOISE_KW
                                || raise(energy.buses().get(bus).name(), riseKw[bus], roomKw, new HashSet<>())
                                        >= riseKw[bus] - NOISE_KW)
                || solver.solve(program(riseKw)).optimal();
    }

    /** Whether the others could give this much in a source's stead. */
    boolean replaces(Source source, double kw, Solver solver) {
        if (kw <= NOISE_KW) {
            return true;
        }
        double[] peakKw = set.slot().drawKw().clone();
        peakKw[Named.indexOf(energy.buses(), source.bus())] += kw;
        List<Source> others = sources.stream()
                .map(each -> each.device().name().equals(source.device().name()) ? each.withLimit(0) : each)
                .toList();
        return new Headroom(energy, set, withStores, others).covers(peakKw, solver);
    }

    double givenKw(Source source) {
        return flowKw.getOrDefault(List.of(source.device().name(), source.bus()), 0.0);
    }

    /** A device that takes from the bus, as a market that sells, can also stop doing so; a link does that as its other way. */
    private double roomKw(Source source) {
        double givenKw = source.input().isEmpty() ? givenKw(source) : Math.max(0, givenKw(source));
        if (source.stored()) {
            Setpoint.Stored store =
                    set.of(source.device().name(), Setpoint.class).stored().orElseThrow();
            boolean empty = store.dischargeKw() == 0
                    && store.levelKwh() <= NOISE_KW + (source.device() instanceof Storage own ? own.minKwh() : 0);
            return !withStores ? 0 : (empty ? 0 : source.limitKw()) - givenKw;
        }
        if (!withStores && source.device() instanceof Converter unit) {
            boolean off = unit.commitment().matters()
                    && !set.of(unit.name(), ConverterSetpoint.class).on();
            return off
                    ? 0
                    : Math.min(
                            source.limitKw() - givenKw,
                            unit.rampUpKwPerH() * set.slot().hours());
        }
        return source.limitKw() - givenKw;
    }

    /** Returns how much more it found for the bus, having used up that room. */
    private double raise(String bus, double wantedKw, double[] roomKw, Set<String> path) {
        double foundKw = 0;
        if (!path.add(bus)) {
            return 0;
        }
        for (int i = 0; i < roomKw.length && foundKw < wantedKw; i++) {
            Source source = sources.get(i);
            if (source.bus().equals(bus) && roomKw[i] > 0 && isIndependent(source)) {
                double kw = Math.min(roomKw[i], wantedKw - foundKw);
                kw = source.input().isEmpty()
                        ? kw
                        : raise(source.input(), kw * source.inputPerKw(), roomKw, path) / source.inputPerKw();
                roomKw[i] -= kw;
                foundKw += kw;
            }
        }
        return foundKw;
    }

    private boolean isIndependent(Source source) {
        return source.others().keySet().stream()
                        .allMatch(
                                bus -> source.perKw(bus) >= 0 && energy.bus(bus).vent())
                && energy.sharedCapacities().stream().noneMatch(shared -> shared.converters()
                        .contains(source.device().name()));
    }

    /** A column for each source's change. A bus may end with more than it needs only if it vents or its draw has fallen. */
    private LinearProgram program(double[] riseKw) {
        LinearProgram program = new LinearProgram();
        Map<String, Integer> buses = Named.indices(energy.buses());
        Terms[] inflow = Terms.array(buses.size());
        Map<String, Integer> columns = new HashMap<>();
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            double leastKw = source.stored() && !withStores ? 0 : -Math.max(0, givenKw(source));
            int column = program.column(program.family("change"), i, leastKw, Math.max(0, roomKw(source)));
            columns.put(source.device().name(), column);
            buses.forEach((bus, at) ->
                    inflow[at].add(column, source.perKw(bus) - (bus.equals(source.input()) ? source.inputPerKw() : 0)));
        }
        for (int bus = 0; bus < inflow.length; bus++) {
            Setpoints.Balance balance = set.buses().get(bus);
            program.row(
                    program.family("bus"),
                    bus,
                    riseKw[bus] - balance.ventKw() - NOISE_KW,
                    inflow[bus],
                    balance.bus().vent() ? LinearProgram.UNLIMITED : Math.max(0, riseKw[bus]) + NOISE_KW);
        }
        for (SharedCapacity shared : energy.sharedCapacities()) {
            Terms sum = new Terms();
            shared.converters().forEach(unit -> sum.add(requireNonNull(columns.get(unit)), 1));
            double usedKw = shared.converters().stream()
                    .mapToDouble(unit -> set.of(unit, ConverterSetpoint.class).kw())
                    .sum();
            program.atMost(
                    program.family("shared " + shared.name()),
                    0,
                    sum,
                    Math.max(0, set.slot().limit(shared, shared.capacityKw()) - usedKw));
        }
        return program;
    }
}
