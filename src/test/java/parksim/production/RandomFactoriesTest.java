package parksim.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import parksim.RandomPark;
import parksim.Sketch;
import parksim.audit.Audit;
import parksim.chance.Chance;
import parksim.cosim.CoSimulation;
import parksim.cosim.Figures;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;
import parksim.model.scenario.Scenario;
import parksim.production.log.ProductionLog;
import parksim.solver.EngineChoice;

class RandomFactoriesTest {
    private static RunResult audited(Scenario scenario, Chance chance) {
        RunResult run =
                CoSimulation.run(scenario, RunOptions.on(EngineChoice.NATIVE).withChance(chance));
        assertThat(Audit.findings(run)).isEmpty();
        ((Map<?, ?>) Figures.of(run).get("resources")).forEach((name, hours) -> assertThat(((Map<?, ?>) hours)
                        .values().stream().mapToDouble(each -> (Double) each).sum())
                .as("%s", name)
                .isCloseTo(8, within(1e-9)));
        return run;
    }

    @Property(tries = 60, seed = "1")
    void theAuditHoldsAndHoursSumToTheHorizon(@ForAll long seed, @ForAll boolean random) {
        Sketch sketch = new RandomPark(seed, 8)
                .steadySupply()
                .factory(7)
                .faults(4, false)
                .scenario(seed % 2 == 0 ? "supply: instant" : "")
                .sketch();
        audited(sketch.scenario(), random ? new Chance(seed, 1) : null);
    }

    /** What a rule did on a calm day is given as a plan, with whatever it left undone, to meet the faults. */
    @Property(tries = 60, seed = "2")
    void soTheyDoUnderAPlan(@ForAll long seed, @ForAll boolean timed) {
        Scenario scenario = new RandomPark(seed, 8)
                .steadySupply()
                .factory(7)
                .faults(4, false)
                .sketch()
                .scenario();
        List<Plan.MachineRow> rows = new ArrayList<>();
        List<ProductionLog.Operation> done =
                audited(scenario.withFaults(List.of()), null).production().operations();
        done.stream()
                .filter(op -> !op.job().isEmpty())
                .forEach(op -> rows.add(new Plan.MachineRow(
                        op.resource(),
                        timed ? op.start() : Plan.UNTIMED,
                        op.job(),
                        op.step(),
                        "b" + op.batch(),
                        false)));
        for (Job job : scenario.park().production().jobs()) {
            long begun = done.stream().filter(op -> op.job().equals(job.name())).count();
            IntStream.range((int) begun, job.steps().size())
                    .forEach(step -> rows.add(new Plan.MachineRow(
                            job.steps().get(step).modes().get(0).machine(), Plan.UNTIMED, job.name(), step)));
            rows.removeIf(row -> job.underWay() != null && row.job().equals(job.name()) && row.step() == 0);
        }
        audited(
                scenario.withPlan(new Plan(
                        rows,
                        List.of(new Plan.WorkshopRow("press", timed ? Ticks.HOUR : Plan.UNTIMED, 3 * Ticks.HOUR, 1)),
                        List.of())),
                new Chance(seed, 2));
    }
}
