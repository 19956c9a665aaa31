package parksim.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parksim.audit.Audit;
import parksim.chance.Chance;
import parksim.chance.Given;
import parksim.cosim.CoSimulation;
import parksim.cosim.ProductionAlone;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.dispatch.Precedents;
import parksim.dispatch.instant.FirmSupply;
import parksim.model.Equipment;
import parksim.model.Failures;
import parksim.model.Fault;
import parksim.model.Named;
import parksim.model.Spread;
import parksim.model.energy.Converter;
import parksim.model.factory.Transfer;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.scheduling.Replanning;
import parksim.search.SearchContext;

/**
 * A scenario with its plan settled, under a name.
 *
 * @param given a failure that each of its random futures holds
 */
public record Case(String label, Scenario scenario, Search search, @Nullable Given given) implements Serializable {
    public Case(String label, Scenario scenario, Search search) {
        this(label, scenario, search, null);
    }

    /** An audited run of replication {@code replication}, or for 0, the run in which nothing is random. */
    public RunResult run(long replication, SearchContext context) {
        return run(replication, Set.of(), Precedents.NONE, context);
    }

    /** The run in which nothing is random, setting or following precedents. */
    RunResult run(Precedents precedents, SearchContext context) {
        return run(0, Set.of(), precedents, context);
    }

    /** The same run without a dispatch, if supply provably suffices. Replanning weighs costs, and so needs one. */
    Optional<RunResult> runProductionAlone(long replication, FirmSupply supply, SearchContext context) {
        return search.onFault()
                ? Optional.empty()
                : ProductionAlone.run(scenario, chance(replication, Set.of(), context), supply)
                        .map(Audit::passed);
    }

    /** What makes every one of its runs need a dispatch, if anything. */
    public Optional<String> obstacleToProof() {
        return search.onFault()
                ? Optional.of("replan: on-fault")
                : FirmSupply.obstacle(scenario.park().energy());
    }

    private @Nullable Chance chance(long replication, Set<String> spared, SearchContext context) {
        return replication == 0 ? null : new Chance(context.seed(), replication, given, spared);
    }

    /** The same future, had these elements been sound throughout. */
    RunResult runWithout(Set<String> faulty, long replication, SearchContext context) {
        List<Fault> others = scenario.faults().stream()
                .filter(fault -> !faulty.contains(fault.target()))
                .toList();
        return with(scenario.withFaults(others)).run(replication, faulty, Precedents.NONE, context);
    }

    private RunResult run(long replication, Set<String> spared, Precedents precedents, SearchContext context) {
        RunOptions options = RunOptions.on(context.engine())
                .withoutPrices()
                .with(precedents)
                .withChance(chance(replication, spared, context));
        return Audit.passed(CoSimulation.run(
                scenario, options.replanning(search.onFault() ? new Replanning(search, context.alone()) : null)));
    }

    Case with(Scenario other) {
        return new Case(label, other, search, given);
    }

    /** With an unannounced fault on each target, which takes the share {@code depth} of it. */
    public Case withOutage(List<String> targets, long from, long to, double depth) {
        List<Equipment> all = scenario.park().equipment();
        List<Fault> faults = new ArrayList<>(scenario.faults());
        for (String target : targets) {
            Equipment element = all.get(Named.indexOf(all, target));
            Failures failures = element.failures();
            // A transfer is either up or down, so any depth stops it.
            faults.add(new Fault(
                    target,
                    from,
                    to,
                    element instanceof Transfer ? 0 : 1 - depth,
                    false,
                    failures == null || failures.endKnown()));
        }
        return with(scenario.withFaults(faults));
    }

    public boolean isRandom() {
        return scenario.randomWeather() != null
                || scenario.park().energy().converters().stream().anyMatch(Converter::mayFailToStart)
                || scenario.park().equipment().stream().anyMatch(each -> each.failures() != null)
                || scenario.park().production().resources().stream()
                        .anyMatch(each -> !each.traits().timeVariation().equals(Spread.FIXED));
    }
}
