package parksim.audit;

import parksim.cosim.RunResult;
import parksim.cosim.books.Losses;
import parksim.dispatch.devices.LoadSetpoint;
import parksim.model.Named;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.factory.Production;

/** Works out the losses again, from the jobs' ends, the scrapped operations, the stocks and the loads. */
final class LossAudit {
    private LossAudit() {}

    static void check(RunResult run, AuditLog log) {
        Production production = run.park().production();
        long horizon = run.scenario().timing().horizon();
        double[] sums = new double[4];
        Pairs.each(production.jobs(), run.production().jobs(), (job, outcome) -> {
            long end = outcome.end() == Ticks.NEVER ? horizon : outcome.end();
            sums[0] += end > job.due()
                    ? job.values().lateCost() + job.values().lateCostPerH() * Ticks.hours(end - job.due())
                    : 0;
            double entered = job.quantity();
            for (int i = 0; outcome.scrapped() && i < outcome.stepsDone(); i++) {
                entered -= entered * job.steps().get(i).loss();
            }
            sums[1] += outcome.scrapped() ? entered * job.values().perUnit() : 0;
        });
        run.production().operations().stream()
                .filter(op -> op.scrapped() && op.job().isEmpty())
                .forEach(cycle -> production
                        .workshops()
                        .get(Named.indexOf(production.workshops(), cycle.resource()))
                        .takes()
                        .forEach((buffer, rate) -> sums[1] += rate
                                * Ticks.hours(cycle.nominal())
                                * cycle.level()
                                * production
                                        .buffers()
                                        .get(Named.indexOf(production.buffers(), buffer))
                                        .valuePerUnit()));
        Pairs.each(
                production.buffers(),
                run.production().finalLevels(),
                (buffer, level) ->
                        sums[2] += level < buffer.target() ? (buffer.target() - level) * buffer.valuePerUnit() : 0);
        run.park().energy().loads().stream()
                .filter(load -> Double.isFinite(load.unservedCostPerKwh()))
                .forEach(load -> run.course()
                        .forEach(set -> sums[3] +=
                                set.of(load.name(), LoadSetpoint.class).shedKw()
                                        * set.slot().hours()
                                        * load.unservedCostPerKwh()));
        Losses losses = run.losses();
        log.equal(losses.late(), sums[0], "the books", horizon, "losses.late");
        log.equal(losses.scrap(), sums[1], "the books", horizon, "losses.scrap");
        log.equal(losses.shortfall(), sums[2], "the books", horizon, "losses.shortfall");
        log.equal(losses.unserved(), sums[3], "the books", horizon, "losses.unserved");
    }
}
