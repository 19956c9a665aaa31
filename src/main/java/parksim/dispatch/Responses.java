package parksim.dispatch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import parksim.dispatch.devices.FleetSetpoint;
import parksim.dispatch.devices.LoadSetpoint;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.devices.Setpoints;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.Window;
import parksim.model.Series;
import parksim.model.Timing;
import parksim.model.energy.Bus;
import parksim.model.energy.Carbon;
import parksim.model.energy.Certificates;
import parksim.model.energy.Energy;
import parksim.model.energy.Fleet;
import parksim.model.energy.Load;
import parksim.model.energy.Market;
import parksim.model.energy.Rates;
import parksim.model.energy.Response;
import parksim.solver.EngineChoice;

/**
 * Finds what loads and fleets do that steer themselves. Each minimises its own cost over the whole horizon, as a park of
 * its own that buys at the tariffs. Between equal costs, energy is used earlier rather than later.
 */
public final class Responses implements AutoCloseable {
    /** Each later step is dearer by this share of a typical price, spread over the horizon. */
    private static final double IMPATIENCE = 1e-4;

    private final Timing timing;

    private final Dispatcher dispatcher;

    public Responses(Timing timing, EngineChoice engine) {
        this.timing = timing;
        dispatcher = new Dispatcher(engine);
    }

    /** The same park, with the response of every element that steers itself settled. */
    public Energy settle(Energy energy) {
        List<Load> loads = energy.loads().stream()
                .filter(load -> load.response().own() && !load.levers().isEmpty())
                .toList();
        List<Fleet> fleets =
                energy.fleets().stream().filter(fleet -> fleet.response().own()).toList();
        if (loads.isEmpty() && fleets.isEmpty()) {
            return energy;
        }
        Energy own = market(energy, loads, fleets);
        List<Slot> slots = stepStarts()
                .mapToObj(from -> new Slot(
                        from,
                        timing.stepEnd(from),
                        Slot.Step.at(from, timing),
                        Set.of(),
                        Map.of(),
                        new double[0],
                        new double[own.buses().size()],
                        0))
                .toList();
        Answer answer = dispatcher.optimise(Window.of(slots), new ParkState(own));
        List<Setpoints> course =
                IntStream.range(0, slots.size()).mapToObj(answer::setpoints).toList();
        return energy.withUsers(
                energy.buses(),
                energy.loads().stream()
                        .map(load -> loads.contains(load) ? settled(load, course) : load)
                        .toList(),
                energy.fleets().stream()
                        .map(fleet -> fleets.contains(fleet) ? settled(fleet, course) : fleet)
                        .toList());
    }

    private Load settled(Load load, List<Setpoints> course) {
        return load.withResponse(new Response(
                true,
                IntStream.range(0, load.levers().size())
                        .mapToObj(lever -> series(course, set -> set.of(load.name(), LoadSetpoint.class)
                                .leverKw()
                                .get(lever)))
                        .toList()));
    }

    private Fleet settled(Fleet fleet, List<Setpoints> course) {
        return fleet.withTerms(
                fleet.tariff(),
                new Response(
                        true,
                        List.of(
                                series(course, set -> set.of(fleet.name(), FleetSetpoint.class)
                                        .chargeKw()),
                                series(course, set -> set.of(fleet.name(), FleetSetpoint.class)
                                        .feedKw()))));
    }

    private Series series(List<Setpoints> course, ToDoubleFunction<Setpoints> kw) {
        return Series.every(timing.step(), course.stream().mapToDouble(kw).toArray());
    }

    /** Each fleet gets a bus of its own, on which it is paid for feeding back what it pays for charging. */
    private Energy market(Energy energy, List<Load> loads, List<Fleet> fleets) {
        Map<String, Series> tariffs = new LinkedHashMap<>();
        loads.stream()
                .flatMap(load -> Stream.concat(
                        Stream.of(load.bus()), load.levers().stream().map(Load.Lever::bus)))
                .forEach(bus -> tariffs.put(bus, energy.tariff(energy.bus(bus)).orElse(Series.ZERO)));
        fleets.forEach(
                fleet -> tariffs.put("\n" + fleet.name(), energy.tariff(fleet).orElse(Series.ZERO)));
        Rates free = new Rates(0, Series.ZERO, 0);
        List<Market> markets = tariffs.entrySet().stream()
                .map(tariff -> {
                    Series price = impatient(tariff.getValue());
                    return new Market(
                            "\t" + tariff.getKey(),
                            tariff.getKey(),
                            price,
                            tariff.getKey().startsWith("\n") ? price : null,
                            Double.POSITIVE_INFINITY,
                            Double.POSITIVE_INFINITY,
                            0,
                            free,
                            null);
                })
                .toList();
        return new Energy(
                tariffs.keySet().stream()
                        .map(name -> new Bus(name, "", false, "", null))
                        .toList(),
                markets,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                loads.stream()
                        .map(load -> new Load(
                                load.name(),
                                load.bus(),
                                load.kw(),
                                Double.POSITIVE_INFINITY,
                                load.levers(),
                                Response.CENTRAL))
                        .toList(),
                fleets.stream()
                        .map(fleet -> new Fleet(
                                fleet.name(),
                                "\n" + fleet.name(),
                                fleet.stays(),
                                fleet.charge(),
                                fleet.charging(),
                                fleet.feeding(),
                                fleet.lossPerH(),
                                fleet.valuePerKwh(),
                                null,
                                Response.CENTRAL,
                                null))
                        .toList(),
                List.of(),
                Carbon.NONE,
                Certificates.NONE,
                Energy.Steering.NONE);
    }

    private Series impatient(Series tariff) {
        double typical = Math.max(1e-3, Math.max(tariff.max(), -tariff.min()));
        return Series.every(
                timing.step(),
                stepStarts()
                        .mapToDouble(from -> tariff.mean(from, timing.stepEnd(from))
                                + IMPATIENCE * typical * from / timing.horizon())
                        .toArray());
    }

    private LongStream stepStarts() {
        return LongStream.range(0, timing.steps()).map(t -> t * timing.step());
    }

    @Override
    public void close() {
        dispatcher.close();
    }
}
