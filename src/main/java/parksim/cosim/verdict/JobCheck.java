package parksim.cosim.verdict;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.cosim.verdict.Violation.Kind;
import parksim.model.Decimals;
import parksim.model.Ticks;
import parksim.model.factory.Availability;
import parksim.model.factory.Job;
import parksim.model.scenario.Scenario;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;
import parksim.production.log.ProductionLog.Operation;

/** Holds each job to its due date and its waiting limits, and tells of those that were scrapped or left unfinished. */
final class JobCheck {
    private static final String TOO_LITTLE_TIME = "Too little time from release to due date";
    private static final String WAITING_LIMITS = "Waits between steps";

    private final Scenario scenario;
    private final long horizon;
    private final ProductionLog log;
    private final Causes causes;
    private final ViolationList violations;
    private final Waits waits;
    private final Map<String, String> plannedOn = new HashMap<>();
    private final Map<String, String> centres = new HashMap<>();
    private final Map<String, ProductionLog.Scrap> scrapped = new HashMap<>();

    JobCheck(Scenario scenario, ProductionLog log, Causes causes, ViolationList violations) {
        this.scenario = scenario;
        this.log = log;
        this.causes = causes;
        this.violations = violations;
        horizon = scenario.timing().horizon();
        waits = causes.waits;
        if (log.plan() != null) {
            log.plan().machineRows().forEach(row -> plannedOn.put(row.step() + " " + row.job(), row.machine()));
        }
        log.scraps().forEach(scrap -> scrapped.put(scrap.job(), scrap));
        scenario.park().production().machines().forEach(machine -> centres.put(machine.name(), machine.centre()));
    }

    void check(Job job, ProductionLog.JobOutcome outcome) {
        checkWaits(job);
        if (outcome.end() == Ticks.NEVER
                && !outcome.scrapped()
                && (job.due() <= horizon || !scenario.operating().ongoing())) {
            unfinished(job, outcome);
        } else if (outcome.end() != Ticks.NEVER && outcome.end() > job.due()) {
            violations.add(
                    Kind.LATE,
                    Math.max(0, job.due()),
                    outcome.end(),
                    job.name(),
                    job.name() + " was finished" + causes.lateness(job.due(), outcome.end()),
                    whyLate(job, outcome.end()));
        }
    }

    private Why whyLate(Job job, long end) {
        Optional<Causes.Cause> cause = causes.ofLateness(job);
        Why why = cause.isEmpty() && !Objects.equals(log.plan(), scenario.plan())
                ? causes.afterReplanning(end)
                : Causes.because(cause);
        Why wait = longestWait(
                job, "", !why.isEmpty(), cause.map(Causes.Cause::length).orElse(0L));
        if (why.isEmpty() && wait.isEmpty()) {
            return new Why(
                    " although it never waited: its steps take " + ViolationList.hours(end - job.release())
                            + " from its release at " + causes.clock().of(job.release()),
                    TOO_LITTLE_TIME);
        }
        Why told = why.then(wait.isEmpty() ? "" : (why.isEmpty() ? " because" : ";") + wait.clause());
        return job.leastEnd() > job.due() ? new Why(told.clause(), TOO_LITTLE_TIME) : told.orRoot(wait.root());
    }

    /** A wait that the cause already names, or that is no longer than it, is left out. */
    private Why longestWait(Job job, String next, boolean hasCause, long causeLength) {
        return waits.longest(job, next)
                .filter(wait -> wait.length() > causeLength)
                .map(wait -> new Why(" it waited " + waits.describe(wait, causes.clock()), rootOf(wait)))
                .filter(why -> !hasCause
                        || Stream.of("behind ", "closed", "to be finished").anyMatch(why.clause()::contains))
                .orElse(Why.NONE);
    }

    private String rootOf(Waits.Wait wait) {
        return switch (wait.kind()) {
            case ASSEMBLY -> "Waiting for parts";
            case CLOSED -> "Closed hours";
            case QUEUE ->
                wait.op() != null && wait.op().planned() + ViolationList.GRACE >= wait.to()
                        ? "Starts that are planned too late"
                        : "Waiting for " + centres.getOrDefault(wait.machine(), wait.machine());
        };
    }

    private void unfinished(Job job, ProductionLog.JobOutcome outcome) {
        int done = outcome.stepsDone();
        String planned = plannedOn.get(done + " " + job.name());
        boolean queued = log.plan() == null
                && scenario.operating().rule() != null
                && waits.of(job).size() == done;
        Why lost = job.after().stream()
                .filter(scrapped::containsKey)
                .findFirst()
                .map(part -> new Why(" because " + part + " was scrapped", rootOf(requireNonNull(scrapped.get(part)))))
                .orElse(Why.NONE);
        String machine = planned != null ? planned : causes.lastMachine(job);
        Why why = !lost.isEmpty() || queued ? lost : causes.whyBehind(machine, horizon);
        String next = planned != null
                ? planned
                : done < job.steps().size()
                        ? job.steps().get(done).options().get(0).machine()
                        : "";
        Why wait = lost.isEmpty() ? longestWait(job, next, !why.isEmpty(), 0) : Why.NONE;
        why = why.then(wait.isEmpty() ? "" : ";" + wait.clause())
                .orRoot(causes.deadlockOf(machine))
                .orRoot(wait.root());
        violations.add(
                Kind.UNFINISHED,
                horizon,
                horizon,
                job.name(),
                job.name() + " had done " + done + " of " + job.steps().size() + " steps"
                        + (done == job.steps().size() && done > 0 ? ", but not the transfer after the last," : "")
                        + " when the horizon ended at " + causes.clock().of(horizon),
                job.leastEnd() > horizon ? new Why(why.clause(), "More work than the horizon has time for") : why);
        if (job.due() <= horizon) {
            violations.add(
                    Kind.LATE,
                    Math.max(0, job.due()),
                    horizon,
                    job.name(),
                    job.name() + " was due at " + causes.clock().of(job.due()) + " and never finished",
                    job.leastEnd() > job.due() ? new Why(why.clause(), TOO_LITTLE_TIME) : why);
        }
    }

    private void checkWaits(Job job) {
        List<Operation> operations =
                job.steps().stream().anyMatch(step -> step.maxWait() < Ticks.NEVER) ? waits.of(job) : List.of();
        for (int i = 0; i < Math.min(operations.size(), job.steps().size() - 1); i++) {
            Job.Step step = job.steps().get(i);
            Operation next = i + 1 < operations.size() ? operations.get(i + 1) : null;
            long from = operations.get(i).end();
            long to = next == null ? horizon : Math.min(horizon, next.workStart());
            if (!step.spoils() && operations.get(i).finished() && to - from > step.maxWait()) {
                String where = next == null ? "" : " for " + next.resource();
                violations.add(
                        Kind.WAITED,
                        from + step.maxWait(),
                        to,
                        job.name(),
                        job.name() + " waited " + ViolationList.hours(to - from) + where + " after step "
                                + step.number() + ", " + causes.clock().of(from, to) + ", but its max_wait is "
                                + ViolationList.hours(step.maxWait()),
                        (next == null ? Why.NONE : causes.whyBehind(next.resource(), to)).orRoot(WAITING_LIMITS));
            }
        }
    }

    private String rootOf(ProductionLog.Scrap scrap) {
        return scrap.resource().isEmpty() ? WAITING_LIMITS : whyScrapped(scrap).root();
    }

    /** A cut that scraps at once leaves no unpowered time behind, so the stop itself is asked. */
    private Why whyScrapped(ProductionLog.Scrap scrap) {
        long time = scrap.time();
        boolean cut =
                log.stops().contains(new ProductionLog.Stop(scrap.resource(), time, true, Availability.Work.SCRAP));
        List<ProductionLog.Span> spans = causes.timelines.of(scrap.resource());
        if (!cut
                || spans.stream()
                        .anyMatch(span ->
                                span.activity() == Activity.UNPOWERED && span.from() <= time && span.to() >= time)) {
            return causes.whyBehind(scrap.resource(), time, time + 1);
        }
        Why why = causes.duringFaults(time, time + 1);
        return new Why(" because " + scrap.resource() + " lost power" + why.clause(), why.root());
    }

    void scrapped(ProductionLog.Scrap scrap, @Nullable Job job) {
        String what = job == null
                ? "a cycle of " + scrap.resource()
                : Decimals.counted(scrap.quantity(), "unit") + " of " + job.name();
        Why why = job != null && scrap.resource().isEmpty()
                ? new Why(
                        ", having waited more than "
                                + ViolationList.hours(
                                        job.steps().get(scrap.step() - 1).maxWait()) + " after step "
                                + job.steps().get(scrap.step() - 1).number(),
                        WAITING_LIMITS)
                : whyScrapped(scrap);
        violations.add(
                Kind.SCRAPPED,
                scrap.time(),
                scrap.time(),
                job == null ? scrap.resource() : job.name(),
                what + (job == null || scrap.quantity() == 1 ? " was" : " were") + " scrapped at "
                        + causes.clock().of(scrap.time()),
                why.then(scrap.value() > 0 ? "; that loses " + Decimals.brief(scrap.value()) : ""));
    }
}
