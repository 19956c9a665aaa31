package parksim.audit;

import java.util.List;
import parksim.cosim.RunResult;

/** The recheck that every run must pass before its results are used. */
public final class Audit {
    private Audit() {}

    /** What is wrong with the results; nothing, unless parksim has a defect. */
    public static List<String> findings(RunResult run) {
        AuditLog log = new AuditLog(run);
        if (run.wasDispatched()) {
            BusAudit.check(run, log);
            DeviceAudit.check(run, log);
            ConverterAudit.check(run, log);
            StorageAudit.check(run, log);
            DemandAudit.check(run, log);
        }
        TimelineAudit.check(run, log);
        LotAudit.check(run, log);
        MaterialAudit.check(run, log);
        if (run.wasDispatched() || run.park().energy().buses().isEmpty()) {
            CostAudit.check(run, log);
        }
        LossAudit.check(run, log);
        return log.all();
    }

    /**
     * Returns the run if it passes.
     *
     * @throws AuditException if it does not
     */
    public static RunResult passed(RunResult run) {
        List<String> findings = findings(run);
        if (!findings.isEmpty()) {
            throw new AuditException(findings);
        }
        return run;
    }
}
