package parksim.cosim.verdict;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import parksim.cosim.verdict.Violation.Kind;
import parksim.model.Decimals;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.model.scenario.Scenario;
import parksim.production.log.ProductionLog;
import parksim.production.log.ProductionLog.Operation;

/** Holds each job to its due date and its waiting limits, and tells of those that were scrapped or left unfinished. */
final class JobCheck {
    private final Scenario scenario;
    private final long horizon;
    private final ProductionLog log;
    private final Causes causes;
    private final ViolationList violations;
    private final Waits waits;
    private final Map<String, String> plannedOn = new HashMap<>();
    private final Set<String> scrapped = new HashSet<>();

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
        log.scraps().forEach(scrap -> scrapped.add(scrap.job()));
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
                    job.name() + " was finished" + ViolationList.lateness(job.due(), outcome.end())
                            + whyLate(job, outcome.end()));
        }
    }

    private String whyLate(Job job, long end) {
        Optional<Causes.Cause> cause = causes.ofLateness(job);
        String why = cause.map(found -> " because " + found.text()).orElse("");
        why = why.isEmpty() && !Objects.equals(log.plan(), scenario.plan()) ? causes.afterReplanning(end) : why;
        String wait = longestWait(
                job, "", !why.isEmpty(), cause.map(Causes.Cause::length).orElse(0L));
        if (why.isEmpty() && wait.isEmpty()) {
            return " although it never waited: its steps take " + ViolationList.hours(end - job.release())
                    + " from its release at " + Ticks.clock(job.release());
        }
        return why.isEmpty() ? " because" + wait : why + (wait.isEmpty() ? "" : ";" + wait);
    }

    /** A wait that the cause already names, or that is no longer than it, is left out. */
    private String longestWait(Job job, String next, boolean hasCause, long causeLength) {
        return waits.longest(job, next)
                .filter(wait -> wait.length() > causeLength)
                .map(waits::describe)
                .filter(text -> !hasCause
                        || text.contains("behind ")
                        || text.contains("closed")
                        || text.contains("to be finished"))
                .map(text -> " it waited " + text)
                .orElse("");
    }

    private void unfinished(Job job, ProductionLog.JobOutcome outcome) {
        int done = outcome.stepsDone();
        String planned = plannedOn.get(done + " " + job.name());
        boolean queued = log.plan() == null
                && scenario.operating().rule() != null
                && waits.of(job).size() == done;
        String lost = job.after().stream()
                .filter(scrapped::contains)
                .findFirst()
                .map(part -> " because " + part + " was scrapped")
                .orElse("");
        String why = !lost.isEmpty() || queued
                ? lost
                : causes.whyBehind(planned != null ? planned : causes.lastMachine(job), horizon);
        String next = planned != null
                ? planned
                : done < job.steps().size()
                        ? job.steps().get(done).options().get(0).machine()
                        : "";
        String wait = lost.isEmpty() ? longestWait(job, next, !why.isEmpty(), 0) : "";
        why += wait.isEmpty() ? "" : ";" + wait;
        violations.add(
                Kind.UNFINISHED,
                horizon,
                horizon,
                job.name(),
                job.name() + " had done " + done + " of " + job.steps().size() + " steps"
                        + (done == job.steps().size() && done > 0 ? ", but not the transfer after the last," : "")
                        + " when the horizon ended at " + Ticks.clock(horizon) + why);
        if (job.due() <= horizon) {
            violations.add(
                    Kind.LATE,
                    Math.max(0, job.due()),
                    horizon,
                    job.name(),
                    job.name() + " was due at " + Ticks.clock(job.due()) + " and never finished" + why);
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
                                + step.number() + ", " + Ticks.clock(from, to) + ", but its max_wait is "
                                + ViolationList.hours(step.maxWait())
                                + (next == null ? "" : causes.whyBehind(next.resource(), to)));
            }
        }
    }

    void scrapped(ProductionLog.Scrap scrap, @Nullable Job job) {
        String what = job == null
                ? "a cycle of " + scrap.resource()
                : Decimals.counted(scrap.quantity(), "unit") + " of " + job.name();
        String why = job != null && scrap.resource().isEmpty()
                ? ", having waited more than "
                        + ViolationList.hours(job.steps().get(scrap.step() - 1).maxWait()) + " after step "
                        + job.steps().get(scrap.step() - 1).number()
                : causes.whyBehind(scrap.resource(), scrap.time(), scrap.time() + 1);
        violations.add(
                Kind.SCRAPPED,
                scrap.time(),
                scrap.time(),
                job == null ? scrap.resource() : job.name(),
                what + (job == null || scrap.quantity() == 1 ? " was" : " were") + " scrapped at "
                        + Ticks.clock(scrap.time()) + why
                        + (scrap.value() > 0 ? "; that loses " + Decimals.brief(scrap.value()) : ""));
    }
}
