package parksim.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import parksim.cosim.RunResult;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.production.log.ProductionLog;
import parksim.production.log.ProductionLog.Operation;

/** A lot does its steps in order, after its release, its parts and its travel, on machines that can do them, and loses what it should. */
final class LotAudit {
    private final AuditLog log;
    private final long horizon;
    private final Map<String, Long> ends = new HashMap<>();
    private final Map<String, ProductionLog.Scrap> scraps = new HashMap<>();

    private LotAudit(RunResult run, AuditLog log) {
        this.log = log;
        horizon = run.scenario().timing().horizon();
        run.production().jobs().forEach(outcome -> ends.put(outcome.job(), outcome.end()));
        run.production().scraps().forEach(scrap -> scraps.put(scrap.job(), scrap));
    }

    static void check(RunResult run, AuditLog log) {
        Map<String, List<Operation>> byJob =
                run.production().operations().stream().collect(Collectors.groupingBy(Operation::job));
        LotAudit audit = new LotAudit(run, log);
        Pairs.each(
                run.park().production().jobs(),
                run.production().jobs(),
                (job, outcome) -> audit.check(job, outcome, byJob.getOrDefault(job.name(), List.of())));
    }

    private void check(Job job, ProductionLog.JobOutcome outcome, List<Operation> operations) {
        long ready = job.after().stream()
                .mapToLong(part -> ends.getOrDefault(part, Ticks.NEVER))
                .reduce(job.release(), Math::max);
        double quantity = job.quantity();
        long scrappedAt = Ticks.NEVER;
        for (int i = 0; i < Math.min(operations.size(), job.steps().size()); i++) {
            Operation op = operations.get(i);
            Job.Step step = job.steps().get(i);
            log.require(
                    op.step() == i && op.start() >= ready && scrappedAt >= op.start(),
                    job.name(),
                    op.start(),
                    "a step begins out of turn");
            log.require(isAsStated(job, step, op), job.name(), op.start(), "its machine or time is not the model's");
            quantity *= op.finished() ? 1 - step.loss() : 1;
            ready = op.finished() ? op.end() + step.transfer() : Ticks.NEVER;
            long limit = op.finished() && step.spoils() && i + 1 < job.steps().size()
                    ? op.end() + step.maxWait()
                    : Ticks.NEVER;
            boolean spoils = limit < horizon
                    && (i + 1 == operations.size() || operations.get(i + 1).workStart() > limit);
            scrappedAt = Math.min(scrappedAt, op.scrapped() ? op.end() : spoils ? limit : Ticks.NEVER);
        }
        long end = operations.size() == job.steps().size() && ready <= horizon ? ready : Ticks.NEVER;
        log.require(
                operations.size() <= job.steps().size() && outcome.end() == end,
                job.name(),
                job.release(),
                "its end does not match its operations");
        log.equal(
                outcome.quantity(),
                scrappedAt == Ticks.NEVER ? quantity : 0,
                job.name(),
                job.release(),
                "its final quantity");
        ProductionLog.Scrap scrap = scraps.get(job.name());
        log.require(
                (scrap == null ? Ticks.NEVER : scrap.time()) == scrappedAt && outcome.scrapped() == (scrap != null),
                job.name(),
                job.release(),
                "it is not scrapped when it should be");
        if (scrap != null) {
            log.equal(scrap.value(), quantity * job.values().perUnit(), job.name(), scrap.time(), "the value scrapped");
        }
    }

    private static boolean isAsStated(Job job, Job.Step step, Operation op) {
        Job.UnderWay underWay = op.step() == 0 ? job.underWay() : null;
        Job.Mode mode = step.on(op.resource()).orElse(null);
        return mode != null
                && (underWay == null
                        ? mode.time() == op.nominal()
                        : underWay.machine().equals(op.resource())
                                && underWay.remaining() == op.nominal()
                                && op.start() == 0);
    }
}
