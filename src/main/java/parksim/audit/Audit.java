package parksim.audit;

import java.util.List;
import parksim.cosim.RunResult;

/** The recheck that every run must pass before its results are used. */
public final class Audit {
    private Audit() {}

    /** What is wrong with the results; nothing, unless parksim has a defect. */
    public static List<String> findings(RunResult run) {
        Findings findings = new Findings(run);
        BusAudit.check(run, findings);
        DeviceAudit.check(run, findings);
        ConverterAudit.check(run, findings);
        StorageAudit.check(run, findings);
        DemandAudit.check(run, findings);
        TimelineAudit.check(run, findings);
        LotAudit.check(run, findings);
        MaterialAudit.check(run, findings);
        CostAudit.check(run, findings);
        return findings.all();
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
