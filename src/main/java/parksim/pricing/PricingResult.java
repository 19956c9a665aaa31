package parksim.pricing;

import java.util.List;
import parksim.audit.Audit;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.model.scenario.Pricing;
import parksim.model.scenario.Scenario;
import parksim.pareto.Candidate;
import parksim.pareto.Fronts;
import parksim.pareto.Swarm;
import parksim.pareto.Topsis;
import parksim.search.SearchContext;

/**
 * A front of offers, and the audited dispatch of the one that TOPSIS picked.
 *
 * @param convergence the archive's hypervolume after each iteration, as a share of the last
 */
public record PricingResult(Pricing pricing, List<Point> front, int chosen, RunResult run, List<Double> convergence) {

    /** An offer with what it brings the operator. */
    public record Point(Offer offer, double profit, double flexibility) {}

    public static PricingResult find(
            Scenario scenario,
            Pricing pricing,
            Swarm.Style style,
            int particles,
            int iterations,
            SearchContext context) {
        try (Game game = new Game(scenario, pricing, context)) {
            List<List<Candidate>> history =
                    Swarm.run(game, style, particles, iterations, context.seed(), context.monitor());
            List<Candidate> last = history.get(history.size() - 1);
            List<Point> front = last.stream()
                    .map(each -> new Point(
                            Offer.of(each.genes(), pricing, scenario.timing()), -each.first(), -each.second()))
                    .toList();
            int chosen = Topsis.choose(last, pricing.weights());
            RunResult run = Audit.passed(CoSimulation.dispatch(
                    scenario.withPark(front.get(chosen).offer.applyTo(scenario.park(), pricing)),
                    RunOptions.on(context.engine())));
            // Measured from no profit and no flexibility, or from below a loss.
            double floor = Math.max(0, 2 * last.get(last.size() - 1).first());
            double whole = Fronts.hypervolume(last, floor, 0);
            return new PricingResult(
                    pricing,
                    front,
                    chosen,
                    run,
                    history.stream()
                            .map(archive -> Fronts.hypervolume(archive, floor, 0) / whole)
                            .toList());
        }
    }

    public Offer offer() {
        return front.get(chosen).offer;
    }

    public Accounts accounts() {
        return Accounts.of(run.park().energy(), run.course(), run.books());
    }
}
