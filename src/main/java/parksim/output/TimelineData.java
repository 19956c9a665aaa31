package parksim.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.Interval;
import parksim.cosim.RunResult;
import parksim.cosim.Situation;
import parksim.cosim.Sunshine;
import parksim.cosim.Timelines;
import parksim.dispatch.Flow;
import parksim.dispatch.Setpoints;
import parksim.model.Bus;
import parksim.model.Fleet;
import parksim.model.Park;
import parksim.model.Plan;
import parksim.model.Renewable;
import parksim.model.Storage;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.production.Activity;
import parksim.production.ProductionLog;

/** What a run's page draws on its time axis. Times are hours, and values are rounded to keep the page small. */
final class TimelineData {
    private final RunResult run;
    private final Park park;
    private final List<Interval> intervals;

    private TimelineData(RunResult run) {
        this.run = run;
        park = run.park();
        intervals = run.intervals();
    }

    static Map<String, Object> of(RunResult run) {
        TimelineData data = new TimelineData(run);
        Timing timing = run.scenario().timing();
        return Json.object(
                "horizon",
                Ticks.hours(timing.horizon()),
                "start",
                timing.start().toLocalDateTime().toString().replace('T', ' '),
                "currency",
                RunPage.currency(run.park()),
                "violations",
                run.violations().stream()
                        .map(each -> List.of(
                                each.kind().label(), Ticks.hours(each.at()), Ticks.hours(each.until()), each.message()))
                        .toList(),
                "faults",
                run.faults().stream()
                        .filter(fault -> fault.from() < timing.horizon())
                        .map(fault -> List.of(
                                fault.target(),
                                Ticks.hours(fault.from()),
                                Ticks.hours(Math.min(timing.horizon(), fault.to())),
                                fault.capacity()))
                        .toList(),
                "resources",
                data.resources(),
                "buffers",
                data.buffers(),
                "transit",
                data.transit(),
                "times",
                run.intervals().stream()
                        .mapToDouble(interval -> Ticks.hours(interval.slot().from()))
                        .toArray(),
                "buses",
                data.buses(),
                "storages",
                data.storages(),
                "renewables",
                data.renewables());
    }

    private static double round(double value) {
        double scale = Math.abs(value) >= 100 ? 1 : Math.abs(value) >= 1 ? 100 : 1e4;
        return Math.rint(value * scale) / scale;
    }

    private double[] bySlot(ToDoubleFunction<Setpoints> value) {
        return intervals.stream()
                .mapToDouble(interval -> round(value.applyAsDouble(interval.setpoints())))
                .toArray();
    }

    private List<Object> resources() {
        Timelines timelines = new Timelines(run.production());
        Map<String, List<List<Double>>> planned = planned();
        return park.production().resources().stream()
                .<Object>map(resource -> Json.object(
                        "name",
                        resource.name(),
                        "planned",
                        planned.getOrDefault(resource.name(), List.of()),
                        "spans",
                        timelines.of(resource.name()).stream()
                                .filter(span -> span.activity() != Activity.IDLE)
                                .map(span -> List.of(
                                        Ticks.hours(span.from()),
                                        Ticks.hours(span.to()),
                                        span.activity().label(),
                                        Events.detail(span)))
                                .toList()))
                .toList();
    }

    /** A row without a start is shown where it would fall if nothing went wrong. */
    private Map<String, List<List<Double>>> planned() {
        Plan plan = run.scenario().plan();
        Map<String, List<List<Double>>> planned = new HashMap<>();
        if (plan == null) {
            return planned;
        }
        long horizon = run.scenario().timing().horizon();
        Map<String, Long> slip = new HashMap<>();
        for (ProductionLog.Operation op :
                Situation.atStart(run.scenario()).rehearse(plan).log().operations()) {
            long early = op.planned() == Plan.UNTIMED
                    ? slip.getOrDefault(op.row() + " " + op.resource(), 0L)
                    : op.start() - op.planned();
            slip.put(op.row() + " " + op.resource(), early);
            double from = Ticks.hours(op.start() - early);
            List<List<Double>> own = planned.computeIfAbsent(op.resource(), key -> new ArrayList<>());
            if (op.job().isEmpty() && !own.isEmpty() && own.get(own.size() - 1).get(1) == from) {
                from = own.remove(own.size() - 1).get(0);
            }
            own.add(List.of(from, Ticks.hours(Math.min(horizon, op.end()) - early)));
        }
        return planned;
    }

    private List<Object> buffers() {
        Map<String, NavigableMap<Long, Double>> levels = new LinkedHashMap<>();
        park.production()
                .buffers()
                .forEach(buffer -> levels.put(buffer.name(), new TreeMap<>(Map.of(0L, buffer.initial()))));
        run.production().movements().forEach(move -> requireNonNull(levels.get(move.buffer()))
                .put(move.time(), move.level()));
        return stairs(levels);
    }

    private List<Object> transit() {
        Map<String, NavigableMap<Long, Double>> levels = new LinkedHashMap<>();
        for (ProductionLog.Departure sent : run.production().departures()) {
            NavigableMap<Long, Double> changes =
                    levels.computeIfAbsent(sent.transfer(), key -> new TreeMap<>(Map.of(0L, 0.0)));
            changes.merge(sent.sent(), sent.quantity(), Double::sum);
            changes.merge(sent.arrives(), -sent.quantity(), Double::sum);
        }
        for (NavigableMap<Long, Double> changes : levels.values()) {
            double level = 0;
            for (Map.Entry<Long, Double> change : changes.entrySet()) {
                level += change.getValue();
                change.setValue(level);
            }
        }
        return stairs(levels);
    }

    private List<Object> stairs(Map<String, NavigableMap<Long, Double>> levels) {
        return levels.entrySet().stream()
                .filter(entry -> entry.getValue().values().stream().anyMatch(level -> level > 1e-9))
                .<Object>map(entry -> {
                    NavigableMap<Long, Double> inside =
                            entry.getValue().headMap(run.scenario().timing().horizon(), true);
                    return Json.object(
                            "name",
                            entry.getKey(),
                            "times",
                            inside.keySet().stream().mapToDouble(Ticks::hours).toArray(),
                            "values",
                            inside.values().stream()
                                    .mapToDouble(TimelineData::round)
                                    .toArray());
                })
                .toList();
    }

    private List<Object> buses() {
        Map<String, Map<String, double[]>> flows = new HashMap<>();
        List<BitSet> drawn = Interval.busesByResource(park);
        for (int t = 0; t < intervals.size(); t++) {
            for (Flow flow : intervals.get(t).flows(park, drawn)) {
                flows.computeIfAbsent(flow.bus(), key -> new LinkedHashMap<>())
                                .computeIfAbsent(flow.element(), key -> new double[intervals.size()])[t] =
                        round(flow.kw());
            }
        }
        List<Bus> buses = park.energy().buses();
        return IntStream.range(0, buses.size())
                .<Object>mapToObj(i -> Json.object(
                        "name",
                        buses.get(i).name(),
                        "zone",
                        buses.get(i).zone(),
                        "price",
                        bySlot(set -> set.buses().get(i).marginalPrice()),
                        "flows",
                        flows.getOrDefault(buses.get(i).name(), Map.of()).entrySet().stream()
                                .filter(flow -> Arrays.stream(flow.getValue()).anyMatch(kw -> kw != 0))
                                .map(flow -> Json.object("name", flow.getKey(), "values", flow.getValue()))
                                .toList()))
                .toList();
    }

    private List<Object> storages() {
        List<Storage> stores = park.energy().storages();
        List<Fleet> fleets = park.energy().fleets();
        return Stream.<Object>concat(
                        IntStream.range(0, stores.size())
                                .mapToObj(i -> Json.object(
                                        "name",
                                        stores.get(i).name(),
                                        "bus",
                                        stores.get(i).bus(),
                                        "initial",
                                        stores.get(i).initialKwh(),
                                        "values",
                                        bySlot(set -> set.storages().get(i).levelKwh()))),
                        IntStream.range(0, fleets.size())
                                .mapToObj(i -> Json.object(
                                        "name",
                                        fleets.get(i).name(),
                                        "bus",
                                        fleets.get(i).bus(),
                                        "initial",
                                        fleets.get(i)
                                                .stayIn(0, 1)
                                                .map(stay -> fleets.get(i).steadyKwh(stay, 0))
                                                .orElse(0.0),
                                        "values",
                                        bySlot(set -> set.fleets().get(i).levelKwh()))))
                .toList();
    }

    /** The forecast shown is the one that the dispatcher had a step before. */
    private List<Object> renewables() {
        Sunshine sunshine = new Sunshine(run.scenario());
        long step = run.scenario().timing().step();
        List<double[]> expected = intervals.stream()
                .map(Interval::slot)
                .map(slot -> sunshine.seenAt(Math.max(0, slot.from() - step), slot.from(), slot.to()))
                .toList();
        List<Renewable> sources = park.energy().renewables();
        return IntStream.range(0, sources.size())
                .filter(i -> !sources.get(i).isRecovered())
                .<Object>mapToObj(i -> Json.object(
                        "name",
                        sources.get(i).name(),
                        "bus",
                        sources.get(i).bus(),
                        "values",
                        bySlot(set -> set.renewables().get(i).availableKw()),
                        "forecast",
                        expected.stream().mapToDouble(kw -> round(kw[i])).toArray()))
                .toList();
    }
}
