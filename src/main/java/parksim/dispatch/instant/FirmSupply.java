package parksim.dispatch.instant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import parksim.model.Equipment;
import parksim.model.Fault;
import parksim.model.Named;
import parksim.model.Series;
import parksim.model.Stretch;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Link;
import parksim.model.energy.Load;
import parksim.model.energy.Market;
import parksim.solver.EngineChoice;
import parksim.solver.LinearProgram;
import parksim.solver.Solver;
import parksim.solver.Terms;

/**
 * Proves that draws can be supplied whatever the dispatch did before. It counts only what is there at once and at any level: markets,
 * links, and converters without ramps or on/off rules. Stores, renewables, backups and by-products count as nothing. So
 * what it proves for some draws holds for all that are lower. One instance may serve many threads.
 */
public final class FirmSupply {
    private static final int MOST_REMEMBERED = 10_000;
    /** Keeps the solver's tolerance out of the proof. */
    private static final double MARGIN = 1 + 1e-5;

    private final EngineChoice engine;
    private final Map<Question, Boolean> answers = new ConcurrentHashMap<>();

    /** Power that is sent to a bus, and taken from another unless {@code from} is negative. */
    private record Way(int to, double limitKw, int from, double takenPerKw) {}

    private record Question(List<Way> ways, List<Double> demandKw) {}

    public FirmSupply(EngineChoice engine) {
        this.engine = engine;
    }

    /** What rules out a proof for this park, in the manual's words. Each can make a load or production give way although power is there. */
    public static Optional<String> obstacle(Energy energy) {
        Map<String, Boolean> present = new LinkedHashMap<>();
        present.put("vehicles", energy.hasVehicles());
        present.put("a flexible load", energy.loads().stream().anyMatch(load -> !load.levers()
                .isEmpty()));
        present.put(
                "a load with an unserved_cost_per_kwh", energy.loads().stream().anyMatch(Load::isPriced));
        present.put(
                "a load below zero",
                energy.loads().stream().anyMatch(load -> load.kw().min() < 0));
        present.put("a converter with also_takes", energy.converters().stream().anyMatch(unit -> !unit.alsoTakes()
                .isEmpty()));
        present.put(
                "a storage with both a standing loss and a least level",
                energy.storages().stream().anyMatch(store -> store.lossPerH() > 0 && store.minKwh() > 0));
        present.put(
                "a device that fails on the working clock",
                energy.devices().stream().map(Equipment::failures).anyMatch(law -> law != null && law.workingClock()));
        return present.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Whether a converter may be unable to come down, which only a dispatch can tell. That is a violation, but stops no work. */
    public static boolean mayTrip(Energy energy) {
        return energy.converters().stream().anyMatch(FirmSupply::mayHaveToRun);
    }

    private static boolean mayHaveToRun(Converter unit) {
        return Double.isFinite(unit.rampDownKwPerH()) || unit.commitment().minUp() > 0;
    }

    /**
     * Whether the loads and these draws can be served throughout a stretch.
     *
     * @param shares what faults leave of each device that they strike
     * @param spent the buses whose markets count only if they have no limit
     */
    public boolean covers(
            Energy energy, Stretch during, Map<String, Double> shares, double[] drawKw, Set<String> spent) {
        Network network = new Network(energy, during, shares);
        List<Double> demandKw = network.demandKw(drawKw);
        if (answers.size() > MOST_REMEMBERED) {
            answers.clear();
        }
        return demandKw.stream().allMatch(Double::isFinite)
                && answers.computeIfAbsent(new Question(network.ways(spent), demandKw), this::hasSolution);
    }

    private boolean hasSolution(Question question) {
        LinearProgram program = new LinearProgram();
        Terms[] inflow = Terms.array(question.demandKw.size());
        // In shares of the greatest demand, a park of watts is proved as surely as one of gigawatts.
        double unitKw = Math.max(Double.MIN_NORMAL, Collections.max(question.demandKw));
        for (Way way : question.ways) {
            int column = program.column(
                    program.family("way"), program.columns().size(), 0, Math.min(1e6, way.limitKw / unitKw));
            inflow[way.to].add(column, 1);
            if (way.from >= 0) {
                inflow[way.from].add(column, -way.takenPerKw);
            }
        }
        for (int bus = 0; bus < inflow.length; bus++) {
            double share = question.demandKw.get(bus) / unitKw;
            program.atLeast(program.family("bus"), bus, inflow[bus], share > 0 ? share + MARGIN - 1 : 0);
        }
        try (Solver solver = Solver.open(engine)) {
            return solver.solve(program).optimal();
        }
    }

    /** The park at its worst during a stretch. */
    private record Network(Energy energy, Stretch during, Map<String, Double> shares) {
        List<Double> demandKw(double[] drawKw) {
            double[] kw = drawKw.clone();
            energy.loads().forEach(load -> kw[bus(load.bus())] += highest(load.kw()));
            energy.converters().stream()
                    .filter(FirmSupply::mayHaveToRun)
                    .forEach(unit -> kw[bus(unit.input())] += unit.capacityKw() * takenPerKw(unit)
                            + unit.commitment().noLoadInputKw());
            return Arrays.stream(kw).boxed().toList();
        }

        List<Way> ways(Set<String> spent) {
            List<Way> ways = new ArrayList<>();
            for (Market market : energy.markets()) {
                double kw = left(market, lowest(market.maxBuyKw()));
                ways.add(new Way(
                        bus(market.bus()), spent.contains(market.bus()) && Double.isFinite(kw) ? 0 : kw, -1, 0));
            }
            for (Link link : energy.links()) {
                double kw = left(link, lowest(link.capacityKw())) * link.efficiency();
                ways.add(new Way(bus(link.to()), kw, bus(link.from()), 1 / link.efficiency()));
                ways.add(new Way(bus(link.from()), link.bothWays() ? kw : 0, bus(link.to()), 1 / link.efficiency()));
            }
            energy.converters().stream()
                    .filter(this::isFirm)
                    .forEach(unit -> ways.add(new Way(
                            bus(unit.rated()),
                            Fault.derate(left(unit, unit.capacityKw()), lowest(unit.available())),
                            bus(unit.input()),
                            takenPerKw(unit))));
            return ways;
        }

        private boolean isFirm(Converter unit) {
            return !mayHaveToRun(unit)
                    && Double.isInfinite(unit.rampUpKwPerH())
                    && !unit.commitment().matters()
                    && unit.backup() == null
                    && unit.outputs().keySet().stream()
                            .allMatch(bus ->
                                    bus.equals(unit.rated()) || energy.bus(bus).vent())
                    && energy.sharedCapacities().stream()
                            .noneMatch(shared -> shared.converters().contains(unit.name()));
        }

        private double takenPerKw(Converter unit) {
            return 1 / lowest(requireNonNull(unit.outputs().get(unit.rated())));
        }

        private double left(Named device, double kw) {
            return Fault.derate(kw, shares.getOrDefault(device.name(), 1.0));
        }

        private int bus(String name) {
            return Named.indexOf(energy.buses(), name);
        }

        private double lowest(Series series) {
            return series.isSteady(during.from(), during.to()) ? series.mean(during) : series.min();
        }

        private double highest(Series series) {
            return series.isSteady(during.from(), during.to()) ? series.mean(during) : series.max();
        }
    }
}
