package parksim.cosim.verdict;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import parksim.cosim.verdict.Violation.Kind;
import parksim.model.Decimals;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.factory.Buffer;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.factory.Resource;
import parksim.model.scenario.Scenario;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;
import parksim.production.log.ProductionLog.Operation;
import parksim.production.log.ProductionLog.Span;

/** Holds what happened on the floor against the plan, the due dates, the targets and the run-time limits. */
public final class PlanCheck {
    private final Production production;
    private final @Nullable Plan plan;
    private final boolean replanned;
    private final long horizon;
    private final ProductionLog log;
    private final Causes causes;
    private final ViolationList violations = new ViolationList();

    public PlanCheck(Scenario scenario, ProductionLog log, Causes causes) {
        production = scenario.park().production();
        plan = log.plan();
        replanned = !Objects.equals(plan, scenario.plan());
        horizon = scenario.timing().horizon();
        this.log = log;
        this.causes = causes;
        WorkshopCheck workshops = new WorkshopCheck(horizon, log, causes, violations);
        log.deadlocks().forEach(this::checkDeadlock);
        log.operations().forEach(this::checkStart);
        checkJobs();
        production.resources().forEach(this::checkPower);
        production.workshops().forEach(workshops::checkRuns);
        Pairs.each(production.buffers(), log.finalLevels(), this::checkTarget);
        if (plan != null) {
            production.workshops().forEach(workshops::checkLevels);
            production.workshops().forEach(workshops::checkHours);
            production.transfers().forEach(new TransferCheck(horizon, log, causes, violations)::checkRows);
        }
    }

    public List<Violation> violations() {
        return violations.all;
    }

    /** When the last job or planned cycle ended. Workshops that run flat out count only where there are no jobs. */
    public long makespan() {
        if (violations().stream().anyMatch(violation -> violation.kind() == Kind.UNFINISHED)) {
            return Ticks.NEVER;
        }
        boolean jobsOnly = plan == null && !production.jobs().isEmpty();
        return log.operations().stream()
                .filter(op -> op.finished() && !(jobsOnly && op.job().isEmpty()))
                .mapToLong(Operation::end)
                .max()
                .orElse(0);
    }

    private void checkDeadlock(ProductionLog.Deadlock deadlock) {
        violations.add(
                Kind.DEADLOCK,
                deadlock.since(),
                horizon,
                deadlock.resources().get(0),
                "deadlock from " + Ticks.clock(deadlock.since()) + ": " + String.join("; ", deadlock.waits()));
    }

    private void checkStart(Operation op) {
        if (op.planned() != Plan.UNTIMED && op.start() > op.planned() + ViolationList.GRACE) {
            String what = op.job().isEmpty() ? "its row" : op.job() + " step " + (op.step() + 1);
            String why = causes.whyBehind(op.resource(), op.start());
            violations.add(
                    Kind.DELAYED,
                    op.planned(),
                    op.start(),
                    op.resource(),
                    op.resource() + " began " + what + ViolationList.lateness(op.planned(), op.start())
                            + (why.isEmpty() ? " because its earlier rows were not done" : why));
        }
    }

    private void checkJobs() {

        Map<String, String> plannedOn = new HashMap<>();
        if (plan != null) {
            plan.machineRows()
                    .forEach(machineRow ->
                            plannedOn.put(machineRow.step() + " " + machineRow.job(), machineRow.machine()));
        }
        Pairs.each(production.jobs(), log.jobs(), (job, outcome) -> {
            if (outcome.end() == Ticks.NEVER) {
                String why = causes.whyBehind(
                        plannedOn.getOrDefault(outcome.stepsDone() + " " + job.name(), causes.lastMachine(job)),
                        horizon);
                violations.add(
                        Kind.UNFINISHED,
                        horizon,
                        horizon,
                        job.name(),
                        job.name() + " had done " + outcome.stepsDone() + " of "
                                + job.steps().size() + " steps when the horizon ended at " + Ticks.clock(horizon)
                                + why);
                if (job.due() <= horizon) {
                    violations.add(
                            Kind.LATE,
                            job.due(),
                            horizon,
                            job.name(),
                            job.name() + " was due at " + Ticks.clock(job.due()) + " and never finished" + why);
                }
            } else if (outcome.end() > job.due()) {
                String why = causes.whyLate(job);
                String otherwise = replanned
                        ? causes.afterReplanning(outcome.end())
                        : " although nothing held " + causes.lastMachine(job) + " up";
                violations.add(
                        Kind.LATE,
                        job.due(),
                        outcome.end(),
                        job.name(),
                        job.name() + " was finished" + ViolationList.lateness(job.due(), outcome.end())
                                + (why.isEmpty() ? otherwise : why));
            }
        });
    }

    private void checkPower(Resource resource) {
        for (Span span : causes.timelines.of(resource.name())) {
            if (span.activity() == Activity.UNPOWERED && span.wish() == Activity.WORKING) {
                violations.add(
                        Kind.UNPOWERED,
                        span.from(),
                        span.to(),
                        resource.name(),
                        resource.name() + " was unpowered " + Ticks.clock(span.from(), span.to())
                                + causes.duringFaults(span.from(), span.to()));
            }
        }
    }

    private void checkTarget(Buffer buffer, double level) {
        if (level < buffer.target() - 1e-9 * Math.max(1, buffer.target())) {
            violations.add(
                    Kind.TARGET,
                    horizon,
                    horizon,
                    buffer.name(),
                    buffer.name() + " held " + Decimals.brief(level) + " at " + Ticks.clock(horizon) + ", "
                            + Decimals.brief(buffer.target() - level) + " under its target of "
                            + Decimals.brief(buffer.target()) + causes.whyLacking(buffer.name(), 0, horizon));
        }
    }
}
