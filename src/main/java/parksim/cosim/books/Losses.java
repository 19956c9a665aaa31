package parksim.cosim.books;

import java.util.List;
import java.util.stream.IntStream;
import parksim.dispatch.devices.LoadSetpoint;
import parksim.dispatch.devices.Setpoint;
import parksim.model.factory.Buffer;
import parksim.model.factory.Job;
import parksim.model.factory.Production;
import parksim.production.log.ProductionLog;

/** What went wrong in a run, in money. It is no part of the park's cost. */
public record Losses(double late, double scrap, double shortfall, double unserved) {
    public double total() {
        return late + scrap + shortfall + unserved;
    }

    public static Losses of(Production production, ProductionLog log, long horizon, List<Interval> intervals) {
        List<Job> jobs = production.jobs();
        List<Buffer> buffers = production.buffers();
        return new Losses(
                IntStream.range(0, jobs.size())
                        .mapToDouble(i -> jobs.get(i)
                                .values()
                                .ofBeingLate(lateBy(jobs.get(i), log.jobs().get(i), horizon)))
                        .sum(),
                log.scraps().stream().mapToDouble(ProductionLog.Scrap::value).sum(),
                IntStream.range(0, buffers.size())
                        .mapToDouble(i -> buffers.get(i).valuePerUnit()
                                * Math.max(
                                        0,
                                        buffers.get(i).target()
                                                - log.finalLevels().get(i)))
                        .sum(),
                intervals.stream().mapToDouble(Losses::unserved).sum());
    }

    /** An unfinished or scrapped job counts as ending with the horizon. */
    public static long lateBy(Job job, ProductionLog.JobOutcome outcome, long horizon) {
        return Math.max(0, Math.min(horizon, outcome.end()) - job.due());
    }

    private static double unserved(Interval interval) {
        double perH = 0;
        for (Setpoint each : interval.setpoints().devices()) {
            perH += each instanceof LoadSetpoint load
                            && Double.isFinite(load.device().unservedCostPerKwh())
                    ? load.shedKw() * load.device().unservedCostPerKwh()
                    : 0;
        }
        return perH * interval.slot().hours();
    }
}
