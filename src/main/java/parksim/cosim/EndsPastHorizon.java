package parksim.cosim;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.energy.Energy;
import parksim.model.scenario.Forecast;
import parksim.model.scenario.Scenario;
import parksim.production.log.Activity;
import parksim.solver.EngineChoice;

/** When a run's work would have ended, had it gone on past the horizon with ample supply. */
public record EndsPastHorizon(long makespan, List<Long> jobEnds) {

    /** For a run in which nothing is random. Work that cannot end in twice the horizon counts as ending then. */
    public static EndsPastHorizon of(RunResult run) {
        long limit = 2 * run.scenario().timing().horizon();
        RunResult whole = run.makespan() == Ticks.NEVER ? playOn(run, limit) : run;
        return new EndsPastHorizon(
                Math.min(limit, whole.makespan()),
                whole.production().jobs().stream()
                        .map(job -> Math.min(limit, job.end()))
                        .toList());
    }

    /** The most that any job, or the work as a whole, ends later than in another run. */
    public long delayAgainst(EndsPastHorizon other) {
        return IntStream.range(0, jobEnds.size())
                .mapToLong(job -> jobEnds.get(job) - other.jobEnds.get(job))
                .reduce(makespan - other.makespan, Math::max);
    }

    /** Series end with the horizon, so the floor is played alone, with its times without power as faults. */
    private static RunResult playOn(RunResult run, long until) {
        Stream<Fault> shortages = run.production().spans().stream()
                .filter(span -> span.activity() == Activity.UNPOWERED && span.wish() == Activity.WORKING)
                .map(span -> new Fault(span.resource(), span.from(), span.to(), 0, false));
        Timing timing = run.scenario().timing();
        Scenario floor = new Scenario(
                run.park().withEnergy(Energy.NONE),
                new Timing(timing.start(), until, timing.step(), timing.lookahead()),
                null,
                new Forecast.Perfect(),
                run.production().plan(),
                Stream.concat(run.faults().stream(), shortages).toList(),
                null,
                run.scenario().operating());
        return CoSimulation.run(floor, RunOptions.on(EngineChoice.AUTO));
    }
}
