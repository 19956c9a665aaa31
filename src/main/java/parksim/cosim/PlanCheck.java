package parksim.cosim;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parksim.cosim.Violation.Kind;
import parksim.model.Buffer;
import parksim.model.Decimals;
import parksim.model.Pairs;
import parksim.model.Plan;
import parksim.model.Production;
import parksim.model.Resource;
import parksim.model.Scenario;
import parksim.model.Ticks;
import parksim.model.Transfer;
import parksim.model.Workshop;
import parksim.production.Activity;
import parksim.production.ProductionLog;
import parksim.production.ProductionLog.Operation;
import parksim.production.ProductionLog.Span;

/** Holds what happened on the floor against the plan, the due dates, the targets and the run-time limits. */
final class PlanCheck {
    /** Plans are typed in decimal hours, so a start may be this much off without anyone meaning it. */
    private static final long GRACE = Ticks.SECOND;

    private final Production production;
    private final @Nullable Plan plan;
    private final long horizon;
    private final ProductionLog log;
    private final Causes causes;
    private final Map<String, List<Operation>> operations;
    private final List<Violation> violations = new ArrayList<>();

    PlanCheck(Scenario scenario, ProductionLog log, Causes causes) {
        production = scenario.park().production();
        plan = log.plan();
        horizon = scenario.timing().horizon();
        this.log = log;
        this.causes = causes;
        operations = log.operations().stream().collect(Collectors.groupingBy(Operation::resource));
        log.deadlocks().forEach(this::checkDeadlock);
        log.operations().forEach(this::checkStart);
        checkJobs();
        production.resources().forEach(this::checkPower);
        production.workshops().forEach(this::checkRuns);
        Pairs.each(production.buffers(), log.finalLevels(), this::checkTarget);
        if (plan != null) {
            production.workshops().forEach(this::checkLevels);
            production.workshops().forEach(this::checkShifts);
            production.transfers().forEach(this::checkShipments);
        }
    }

    List<Violation> violations() {
        return violations;
    }

    /** When the last job or planned cycle ended. Workshops that run flat out count only where there are no jobs. */
    long makespan() {
        if (violations.stream().anyMatch(violation -> violation.kind() == Kind.UNFINISHED)) {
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
        add(
                Kind.DEADLOCK,
                deadlock.since(),
                horizon,
                deadlock.resources().get(0),
                "deadlock from " + Ticks.clock(deadlock.since()) + ": " + String.join("; ", deadlock.waits()));
    }

    private void checkStart(Operation op) {
        if (op.planned() != Plan.UNTIMED && op.start() > op.planned() + GRACE) {
            String what = op.job().isEmpty() ? "its row" : op.job() + " step " + (op.step() + 1);
            String why = causes.whyBehind(op.resource(), op.start());
            add(
                    Kind.DELAYED,
                    op.planned(),
                    op.start(),
                    op.resource(),
                    op.resource() + " began " + what + lateness(op.planned(), op.start())
                            + (why.isEmpty() ? " because its earlier rows were not done" : why));
        }
    }

    private static String lateness(long planned, long actual) {
        return " at " + Ticks.clock(actual) + ", " + hours(actual - planned) + " after " + Ticks.clock(planned) + ",";
    }

    private void checkJobs() {
        Map<String, Operation> latest = new HashMap<>();
        log.operations().forEach(op -> latest.put(op.job(), op));
        Map<String, String> plannedOn = new HashMap<>();
        if (plan != null) {
            plan.tasks().forEach(task -> plannedOn.put(task.step() + " " + task.job(), task.machine()));
        }
        Pairs.each(production.jobs(), log.jobs(), (job, outcome) -> {
            Operation last = latest.get(job.name());
            String machine = last == null ? "" : last.resource();
            if (outcome.end() == Ticks.NEVER) {
                String why = causes.whyBehind(
                        plannedOn.getOrDefault(outcome.stepsDone() + " " + job.name(), machine), horizon);
                add(
                        Kind.UNFINISHED,
                        horizon,
                        horizon,
                        job.name(),
                        job.name() + " had done " + outcome.stepsDone() + " of "
                                + job.steps().size() + " steps when the horizon ended at " + Ticks.clock(horizon)
                                + why);
                if (job.due() <= horizon) {
                    add(
                            Kind.LATE,
                            job.due(),
                            horizon,
                            job.name(),
                            job.name() + " was due at " + Ticks.clock(job.due()) + " and never finished" + why);
                }
            } else if (outcome.end() > job.due()) {
                String why = causes.whyBehind(machine, outcome.end());
                add(
                        Kind.LATE,
                        job.due(),
                        outcome.end(),
                        job.name(),
                        job.name() + " was finished" + lateness(job.due(), outcome.end())
                                + (why.isEmpty() ? " although nothing held " + machine + " up" : why));
            }
        });
    }

    private void checkPower(Resource resource) {
        for (Span span : causes.timelines.of(resource.name())) {
            if (span.activity() == Activity.UNPOWERED) {
                add(
                        Kind.UNPOWERED,
                        span.from(),
                        span.to(),
                        resource.name(),
                        resource.name() + " was unpowered " + Ticks.clock(span.from(), span.to())
                                + causes.duringFaults(span.from(), span.to()));
            }
        }
    }

    /** A run is unbroken working time. The horizon's end may cut one short. */
    private void checkRuns(Workshop workshop) {
        for (List<Span> run :
                stretches(causes.timelines.of(workshop.name()), span -> span.activity() == Activity.WORKING)) {
            long from = run.get(0).from();
            long to = run.get(run.size() - 1).to();
            String ran = workshop.name() + " ran " + Ticks.clock(from, to) + ", ";
            if (to - from < workshop.minRun() - GRACE && to < horizon) {
                add(
                        Kind.MIN_RUN,
                        from,
                        to,
                        workshop.name(),
                        ran + hours(workshop.minRun() - (to - from)) + " under its least run of "
                                + hours(workshop.minRun()) + causes.whyBehind(workshop.name(), to + 1));
            } else if (to - from > workshop.maxRun() + GRACE) {
                add(
                        Kind.MAX_RUN,
                        from,
                        to,
                        workshop.name(),
                        ran + hours(to - from - workshop.maxRun()) + " over its longest run of "
                                + hours(workshop.maxRun()));
            }
        }
    }

    private void checkLevels(Workshop workshop) {
        for (List<Operation> cycles : stretches(operationsOf(workshop), op -> op.level() < op.plannedLevel())) {
            long from = cycles.get(0).start();
            long to = Math.min(horizon, cycles.get(cycles.size() - 1).end());
            Operation lowest = Collections.min(cycles, Comparator.comparingDouble(Operation::level));
            String why = workshop.takes().keySet().stream()
                    .map(buffer -> causes.whyLacking(buffer, from, from + 1))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(" for lack of "
                            + String.join(" or ", workshop.takes().keySet()));
            add(
                    Kind.SHORT,
                    from,
                    to,
                    workshop.name(),
                    workshop.name() + " ran at level " + Decimals.brief(lowest.level()) + " instead of "
                            + Decimals.brief(lowest.plannedLevel()) + " " + Ticks.clock(from, to) + why);
        }
    }

    private void checkShifts(Workshop workshop) {
        long planned = requireNonNull(plan).shifts().stream()
                .filter(shift -> shift.workshop().equals(workshop.name()) && shift.level() > 0)
                .mapToLong(Plan.Shift::length)
                .sum();
        long done = operationsOf(workshop).stream()
                .filter(Operation::finished)
                .mapToLong(Operation::nominal)
                .sum();
        if (done < planned) {
            add(
                    Kind.UNFINISHED,
                    horizon,
                    horizon,
                    workshop.name(),
                    workshop.name() + " had " + hours(planned - done) + " of its " + hours(planned)
                            + " left when the horizon ended at " + Ticks.clock(horizon)
                            + causes.whyBehind(workshop.name(), horizon));
        } else if (log.undelivered().contains(workshop.name())) {
            add(
                    Kind.UNFINISHED,
                    horizon,
                    horizon,
                    workshop.name(),
                    workshop.name() + " found no room for its last cycle's output by " + Ticks.clock(horizon));
        }
    }

    private void checkShipments(Transfer transfer) {
        List<ProductionLog.Departure> sent = log.departures().stream()
                .filter(departure -> departure.transfer().equals(transfer.name()))
                .toList();
        for (ProductionLog.Departure departure : sent) {
            if (departure.planned() != Plan.UNTIMED && departure.sent() > departure.planned() + GRACE) {
                add(
                        Kind.DELAYED,
                        departure.planned(),
                        departure.sent(),
                        transfer.name(),
                        transfer.name() + " left" + lateness(departure.planned(), departure.sent())
                                + whyUnsent(transfer, departure.planned(), departure.sent()));
            }
        }
        long rows = requireNonNull(plan).shipments().stream()
                .filter(row -> row.transfer().equals(transfer.name()))
                .count();
        if (sent.size() < rows) {
            add(
                    Kind.UNFINISHED,
                    horizon,
                    horizon,
                    transfer.name(),
                    transfer.name() + " had sent " + sent.size() + " of its " + rows + " rows by "
                            + Ticks.clock(horizon) + whyUnsent(transfer, 0, horizon));
        }
    }

    private String whyUnsent(Transfer transfer, long from, long to) {
        String why = causes.whyUnsent(transfer, from, to);
        return why.isEmpty() ? " waiting for stock in " + transfer.from() + " or for its hourly limit" : why;
    }

    private void checkTarget(Buffer buffer, double level) {
        if (level < buffer.target() - 1e-9 * Math.max(1, buffer.target())) {
            add(
                    Kind.TARGET,
                    horizon,
                    horizon,
                    buffer.name(),
                    buffer.name() + " held " + Decimals.brief(level) + " at " + Ticks.clock(horizon) + ", "
                            + Decimals.brief(buffer.target() - level) + " under its target of "
                            + Decimals.brief(buffer.target()) + causes.whyLacking(buffer.name(), 0, horizon));
        }
    }

    private List<Operation> operationsOf(Workshop workshop) {
        return operations.getOrDefault(workshop.name(), List.of());
    }

    /** The unbroken stretches of a list in which a condition holds. */
    static <T> List<List<T>> stretches(List<T> all, Predicate<T> holds) {
        List<List<T>> stretches = new ArrayList<>();
        int begin = 0;
        for (int i = 0; i <= all.size(); i++) {
            if (i == all.size() || !holds.test(all.get(i))) {
                if (i > begin) {
                    stretches.add(all.subList(begin, i));
                }
                begin = i + 1;
            }
        }
        return stretches;
    }

    private static String hours(long ticks) {
        return Decimals.brief(Ticks.hours(ticks)) + " h";
    }

    private void add(Kind kind, long at, long until, String subject, String message) {
        violations.add(new Violation(kind, at, until, subject, message));
    }
}
