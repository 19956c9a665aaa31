package parksim.output;

import parksim.cosim.RunResult;
import parksim.model.Decimals;
import parksim.output.files.Results;
import parksim.output.format.Json;
import parksim.output.format.Screen;
import parksim.output.pages.Page;

/** What a dispatch adds to a run's results: how near the optimum it is, and what it is a floor for. */
public final class DispatchOutput {
    private static final String FLOOR = "This is a floor for the cost of a run only for the same draws: "
            + "the same work at the same times, weather and faults.";

    private DispatchOutput() {}

    public static Results of(Results replay, RunResult run, double possibleSaving, boolean cutShort) {
        double cost = run.books().totalCost();
        double bound = cost - possibleSaving;
        double gap = possibleSaving == 0 ? 0 : possibleSaving / Math.abs(cost);
        String nearness = Double.isFinite(gap)
                ? Screen.money(bound, run.park()) + ", a gap of " + Decimals.text(100 * gap, 3) + "%"
                : Double.isFinite(bound) ? Screen.money(bound, run.park()) : "none was found";
        Results results = replay.withFigures("optimisation", Json.object("bound", bound, "gap", gap))
                .withText(replay.text()
                        + new Screen().line("").item("Bound", nearness).line(FLOOR))
                .withPage(page -> page.withCards(new Page.Card(
                                "Bound on the cost", bound, run.park().currency(), "optimisation.bound"))
                        .withRemark(FLOOR));
        return cutShort
                ? results.cutShort("The time limit cut the search short, so a cheaper dispatch may exist.")
                : results;
    }
}
