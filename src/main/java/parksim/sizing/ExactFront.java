package parksim.sizing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.FixedDraws;
import parksim.dispatch.Embedding;
import parksim.dispatch.UnboundedCostException;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.program.Sized;
import parksim.dispatch.rules.Formulation;
import parksim.model.Pairs;
import parksim.model.energy.Energy;
import parksim.model.scenario.Sizing;
import parksim.search.ProgressMonitor;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Solver;
import parksim.solver.SolverException;
import parksim.solver.Terms;

/** Traces the true front with one program, in which sizes are variables, under a bound on emissions that is lowered in steps. */
final class ExactFront {
    private static final int MOST_ROUNDS = 40;

    private final Sizing sizing;
    private final List<Embedding> days = new ArrayList<>();
    private final Solver solver;

    /** A design with its cost and emissions on a mean day, less the part of each that no design changes. */
    record Point(Design design, double cost, double kg) {}

    ExactFront(Sizing sizing, List<FixedDraws> draws, Solver solver) {
        this.sizing = sizing;
        this.solver = solver;
        Design largest = Design.largest(sizing);
        Pairs.each(sizing.days(), draws, (day, own) -> {
            Energy energy = largest.applyTo(day.scenario(), sizing).park().energy();
            days.add(new Embedding(
                    day.name() + " ", own.scaled(largest.renewableScales(energy, sizing)), new ParkState(energy)));
        });
    }

    /** What keeps the method from applying, if anything: rules that would multiply a size by another variable. */
    static Optional<String> obstacle(Sizing sizing) {
        for (Sizing.Day day : sizing.days()) {
            Energy energy = day.scenario().park().energy();
            Optional<String> givesWay =
                    givesWay(energy, !day.scenario().faults().isEmpty());
            if (givesWay.isPresent()) {
                return givesWay;
            }
            for (Sizing.Item item : sizing.items()) {
                if (energy.converters().stream()
                        .anyMatch(unit -> unit.name().equals(item.name())
                                && (unit.commitment().minLoad() > 0 || unit.initialKw() > 0))) {
                    return Optional.of(
                            item.name() + " has a min_load or an initial_kw, which would scale with its size");
                }
                if (Double.isInfinite(item.modelled())
                        && energy.storages().stream()
                                .anyMatch(store -> store.name().equals(item.name()) && store.initialKwh() > 0)) {
                    return Optional.of(item.name() + " has an initial level but no capacity for it to be a share of");
                }
            }
        }
        return Optional.empty();
    }

    /** The program holds every load and reserve, where a run may let them give way. */
    private static Optional<String> givesWay(Energy energy, boolean faults) {
        return Stream.concat(
                        energy.storages().stream()
                                .filter(store ->
                                        store.hasReserve() && (faults || store.initialKwh() < store.reserveKwh()))
                                .map(store -> store.name() + " may be under its reserve_kwh"),
                        energy.loads().stream()
                                .filter(load -> faults && !load.critical())
                                .map(load -> load.name() + " has 'critical: false', and so may be shed in a fault"))
                .findFirst();
    }

    /** Empty if no design can serve every load. */
    List<Point> trace(int points, ProgressMonitor monitor) {
        Optional<Point> cheapest = solve(false, LinearProgram.UNLIMITED);
        if (cheapest.isEmpty()) {
            return List.of();
        }
        double most = cheapest.get().kg;
        double range = most - solve(true, LinearProgram.UNLIMITED).orElseThrow().kg;
        List<Point> front = new ArrayList<>(List.of(cheapest.get()));
        for (int i = 1; i < points && range > 1e-7 * Math.abs(most) && !monitor.stopped(); i++) {
            // The last tonne has no finite price, so the front stops a hair short of it.
            solve(false, most - range * Math.min(0.9999, i / (points - 1.0))).ifPresent(front::add);
            monitor.report(i / (double) points, "point " + (i + 1) + " of " + points);
        }
        return front;
    }

    private Optional<Point> solve(boolean cleanest, double mostKg) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Written written = new Written(cleanest, mostKg);
            Solution solution = solver.solve(written.program);
            if (solution.status() == Solution.Status.UNBOUNDED) {
                throw new UnboundedCostException(0);
            }
            if (!solution.optimal()) {
                return Optional.empty();
            }
            if (written.formulations.stream()
                    .filter(each -> each.refine(solution))
                    .toList()
                    .isEmpty()) {
                return Optional.of(written.read(solution));
            }
        }
        throw new SolverException("the sizing program did not settle in " + MOST_ROUNDS + " rounds");
    }

    /** The program, in money and kg per day of the year so that its numbers are those of a dispatch. */
    private final class Written {
        final LinearProgram program = new LinearProgram();
        final List<Formulation> formulations = new ArrayList<>();
        private final int[] shares = new int[sizing.items().size()];
        private final double year =
                sizing.days().stream().mapToDouble(Sizing.Day::weight).sum();
        private final Terms kg = new Terms();
        private final Terms cost = new Terms();
        private final int limit;

        Written(boolean cleanest, double mostKg) {
            Terms steered = new Terms();
            Map<String, Sized> sized = new HashMap<>();
            for (int i = 0; i < shares.length; i++) {
                Sizing.Item item = sizing.items().get(i);
                shares[i] = program.column(program.family(item.name() + " built"), 0, item.min() / item.max(), 1);
                cost.add(shares[i], item.max() * sizing.yearlyCostPerUnit(item) / year);
                sized.put(item.name(), new Sized(shares[i], item.scalesRates()));
            }
            Pairs.each(sizing.days(), days, (day, embedding) -> {
                Formulation formulation = embedding.open(program, false, sized);
                formulation.close();
                cost.add(formulation.costTerms(), day.weight() / year);
                steered.add(formulation.tieBreakTerms(), day.weight() / year);
                kg.add(formulation.emissionTerms(), day.weight() / year);
                formulations.add(formulation);
            });
            limit = program.atMost(program.family("emissions"), 0, new Terms().add(kg, 1), mostKg);
            steered.add(cost, 1);
            program.minimise(cleanest ? new Terms().add(kg, 1).add(steered, 1e-6) : steered, 0, 128);
        }

        Point read(Solution solution) {
            // Rounding up keeps a size that is just enough from becoming just too little.
            double[] sizes = IntStream.range(0, shares.length)
                    .mapToDouble(i -> Math.ceil(solution.value(shares[i])
                                                    * sizing.items().get(i).max()
                                                    * 1e4
                                            - 1e-3)
                                    / 1e4
                            + 0.0)
                    .toArray();
            return new Point(
                    new Design(sizes, Math.max(0, -1000 * solution.duals()[limit])),
                    solution.value(cost),
                    solution.value(kg));
        }
    }
}
