package parksim.audit;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import parksim.cosim.RunResult;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.production.log.ProductionLog;
import parksim.production.log.ProductionLog.Operation;

/** A lot does its steps in order, after its release and its travel, on machines that can do them, and loses what it should. */
final class LotAudit {
    private LotAudit() {}

    static void check(RunResult run, AuditLog log) {
        Map<String, List<Operation>> byJob =
                run.production().operations().stream().collect(Collectors.groupingBy(Operation::job));
        Pairs.each(
                run.park().production().jobs(),
                run.production().jobs(),
                (job, outcome) -> check(job, outcome, byJob.getOrDefault(job.name(), List.of()), log));
    }

    private static void check(Job job, ProductionLog.JobOutcome outcome, List<Operation> operations, AuditLog log) {
        long ready = job.release();
        long end = Ticks.NEVER;
        double quantity = job.quantity();
        for (int i = 0; i < Math.min(operations.size(), job.steps().size()); i++) {
            Operation op = operations.get(i);
            Job.Step step = job.steps().get(i);
            log.require(op.step() == i && op.start() >= ready, job.name(), op.start(), "a step begins out of turn");
            log.require(
                    step.on(op.resource())
                            .filter(mode -> mode.time() == op.nominal())
                            .isPresent(),
                    job.name(),
                    op.start(),
                    "its machine or time is not the model's");
            quantity *= op.finished() ? 1 - step.loss() : 1;
            ready = op.end() + step.transfer();
            end = i + 1 == job.steps().size() ? op.end() : end;
        }
        log.require(
                operations.size() <= job.steps().size() && outcome.end() == end,
                job.name(),
                job.release(),
                "its end does not match its operations");
        log.equal(outcome.quantity(), quantity, job.name(), job.release(), "its final quantity");
    }
}
