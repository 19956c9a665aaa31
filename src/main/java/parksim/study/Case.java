package parksim.study;

import java.io.Serializable;
import parksim.audit.Audit;
import parksim.chance.Chance;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.model.Spread;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.scheduling.Replanning;
import parksim.search.SearchContext;

/** A scenario with its plan settled, under a name. */
public record Case(String label, Scenario scenario, Search search) implements Serializable {

    /** An audited run of replication {@code replication}, or for 0, the run in which nothing is random. */
    public RunResult run(long replication, SearchContext context) {
        RunOptions options = RunOptions.on(context.engine())
                .withChance(replication == 0 ? null : new Chance(context.seed(), replication));
        return Audit.passed(CoSimulation.run(
                scenario, options.replanning(search.onFault() ? new Replanning(search, context.alone()) : null)));
    }

    Case with(Scenario other) {
        return new Case(label, other, search);
    }

    public boolean isRandom() {
        return scenario.randomWeather() != null
                || scenario.park().energy().converters().stream()
                        .anyMatch(unit -> unit.backup() != null && unit.backup().failsToStart() > 0)
                || scenario.park().equipment().stream().anyMatch(each -> each.failures() != null)
                || scenario.park().production().resources().stream()
                        .anyMatch(each -> !each.traits().timeVariation().equals(Spread.FIXED));
    }
}
