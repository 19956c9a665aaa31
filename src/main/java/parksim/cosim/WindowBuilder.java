package parksim.cosim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.instant.SupplyLimit;
import parksim.dispatch.program.Window;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Bus;
import parksim.model.energy.Energy;
import parksim.model.energy.Renewable;
import parksim.model.factory.Resource;
import parksim.model.scenario.Scenario;
import parksim.production.Floor;
import parksim.production.log.MeanDraws;
import parksim.production.log.Metering;

/** Puts together what the dispatcher sees: faults it knows of, the weather it expects, and production's draws. */
public final class WindowBuilder {
    private final Timing timing;
    private final Energy energy;
    private final boolean instantSupply;
    private final DeviceFaults faults;
    private final RenewableAvailability availability;
    private final List<Resource> resources;
    private final double[][] co2KgPerKwh;
    private final int buses;
    private final List<Recovery> recoveries = new ArrayList<>();

    private final Map<Supply, Set<String>> lowered = new ConcurrentHashMap<>();

    /** All of a slot on which its limits of supply depend. */
    private record Supply(long from, long to, Map<String, Double> shares, List<Double> availableKw) {}

    private record Recovery(int renewable, int resource, int bus, double share) {}

    public WindowBuilder(Scenario scenario, DeviceFaults faults, RenewableAvailability availability) {
        timing = scenario.timing();
        energy = scenario.park().energy();
        instantSupply = scenario.operating().instantSupply();
        this.faults = faults;
        this.availability = availability;
        resources = scenario.park().production().resources();
        List<Bus> all = scenario.park().energy().buses();
        buses = all.size();
        List<Renewable> renewables = scenario.park().energy().renewables();
        for (int i = 0; i < renewables.size(); i++) {
            if (renewables.get(i).source() instanceof Renewable.Recovered from) {
                recoveries.add(new Recovery(
                        i, Named.indexOf(resources, from.resource()), Named.indexOf(all, from.bus()), from.share()));
            }
        }
        co2KgPerKwh = resources.stream()
                .map(resource -> all.stream()
                        .mapToDouble(bus -> resource.traits().co2KgPerKwh().getOrDefault(bus.name(), 0.0))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A slot as seen at {@code now}, with the given mean draws by resource and bus. */
    public Slot slot(long now, long from, long to, MeanDraws draws) {
        double[] totalKw = new double[buses];
        double kgPerH = 0;
        for (int r = 0; r < draws.resources(); r++) {
            for (int bus = 0; bus < buses; bus++) {
                totalKw[bus] += draws.kw(r, bus);
                kgPerH += draws.kw(r, bus) * co2KgPerKwh[r][bus];
            }
        }
        double[] availableKw = availability.seenAt(now, from, to);
        recoveries.forEach(each -> availableKw[each.renewable] = each.share * draws.kw(each.resource, each.bus));
        Map<String, Double> shares = faults.knownShares(from, now);
        Function<Set<String>, Slot> slot =
                slotWith(from, to, shares, availableKw, totalKw, kgPerH * Ticks.hours(to - from));
        if (instantSupply) {
            return slot.apply(Set.copyOf(Named.names(energy.buses())));
        }
        return slot.apply(
                shares.isEmpty() || resources.isEmpty() ? Set.of() : loweredByFaults(now, slot.apply(Set.of())));
    }

    /** Window after window asks the same of each slot, and the answer follows every path through the park. */
    private Set<String> loweredByFaults(long now, Slot slot) {
        lowered.keySet().removeIf(supply -> supply.from < now);
        return lowered.computeIfAbsent(
                new Supply(
                        slot.from(),
                        slot.to(),
                        slot.shares(),
                        Arrays.stream(slot.availableKw()).boxed().toList()),
                supply -> SupplyLimit.loweredByFaults(energy, slot));
    }

    private Function<Set<String>, Slot> slotWith(
            long from, long to, Map<String, Double> shares, double[] availableKw, double[] drawKw, double kg) {
        return instant -> new Slot(from, to, timing.stepAt(from), instant, shares, availableKw, drawKw, kg);
    }

    /** Whether a fault strikes any device but a backup. */
    boolean hasFault(long now) {
        return !faults.knownShares(now, now).keySet().stream().allMatch(energy::isBackup);
    }

    /** The end of the slot that begins at {@code from}, as seen at {@code now}. */
    long slotEnd(long from, long now) {
        return Math.min(timing.stepEnd(from), faults.nextKnownChange(from, now));
    }

    /** The end of the window that begins at {@code now}. */
    long windowEnd(long now) {
        return timing.stepEnd(now / timing.step() * timing.step() + timing.lookahead() - 1);
    }

    /** Plays a floor on until {@code end}, and returns the slots on the way. */
    public List<Slot> slotsAhead(long now, Floor expected, long end) {
        List<Slot> slots = new ArrayList<>();
        for (long from = expected.now(); from < end; from = expected.now()) {
            long to = slotEnd(from, now);
            slots.add(slot(now, from, to, expected.advanceAndMeter(to).mean()));
        }
        return slots;
    }

    /** The window that begins with the present draws. Each later slot takes those expected at its end. */
    Window window(Metering present, IntPredicate underWay, List<Metering> expected, boolean divisible) {
        long now = present.from();
        List<Slot> slots = new ArrayList<>(List.of(slot(now, now, present.to(), present.mean())));
        List<Metering> draws = new ArrayList<>(List.of(present));
        int next = 0;
        for (long from = present.to(); from < windowEnd(now); from = slotEnd(from, now)) {
            long to = slotEnd(from, now);
            while (expected.get(next).to() < to) {
                next++;
            }
            draws.add(expected.get(next));
            slots.add(slot(now, from, to, expected.get(next).mean()));
        }
        RankedDraws ranked = new RankedDraws(resources, energy);
        return new Window(
                slots,
                () -> new Window.Demands(ranked.claims(present, underWay), ranked.later(slots, draws), divisible));
    }
}
