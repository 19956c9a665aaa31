package parksim.cosim;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.Claim;
import parksim.dispatch.program.Window;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Bus;
import parksim.model.energy.Renewable;
import parksim.model.factory.Resource;
import parksim.model.scenario.Scenario;
import parksim.production.Floor;
import parksim.production.log.MeanDraws;

/** Puts together what the dispatcher sees: faults it knows of, the weather it expects, and production's draws. */
public final class WindowBuilder {
    private final Timing timing;
    private final DeviceFaults faults;
    private final RenewableAvailability availability;
    private final List<Resource> resources;
    private final double[][] co2KgPerKwh;
    private final int buses;
    private final List<Recovery> recoveries = new ArrayList<>();

    private record Recovery(int renewable, int resource, int bus, double share) {}

    public WindowBuilder(Scenario scenario, DeviceFaults faults, RenewableAvailability availability) {
        timing = scenario.timing();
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
        return new Slot(from, to, faults.knownShares(from, now), availableKw, totalKw, kgPerH * Ticks.hours(to - from));
    }

    /** Plays a floor on until {@code end}, and returns the slots on the way. */
    public List<Slot> slotsAhead(long now, Floor expected, long end) {
        List<Slot> slots = new ArrayList<>();
        for (long from = expected.now(); from < end; from = expected.now()) {
            long to = Math.min(timing.stepEnd(from), faults.nextKnownChange(from, now));
            slots.add(slot(now, from, to, expected.advanceAndMeter(to)));
        }
        return slots;
    }

    /** The window at the start of the present slot, which {@code trial} has just played. */
    Window window(Slot present, MeanDraws draws, Floor trial) {
        long now = present.from();
        long end = timing.stepEnd(now / timing.step() * timing.step() + timing.lookahead() - 1);
        List<Slot> slots = new ArrayList<>(List.of(present));
        Floor expected = trial.expectation(present.to() - 1);
        expected.pause(Set.of());
        slots.addAll(slotsAhead(now, expected, end));
        List<Claim> claims = new ArrayList<>();
        for (int r = 0; r < draws.resources(); r++) {
            Claim claim =
                    new Claim(resources.get(r).name(), resources.get(r).traits().priority(), draws.kwByResource()[r]);
            if (claim.totalKw() > 0) {
                claims.add(claim);
            }
        }
        return new Window(slots, claims);
    }

    int indexOf(String resource) {
        return Named.indexOf(resources, resource);
    }

    String nameOf(int resource) {
        return resources.get(resource).name();
    }
}
