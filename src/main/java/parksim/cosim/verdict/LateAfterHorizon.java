package parksim.cosim.verdict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.Words;
import parksim.model.factory.EarliestEnds;
import parksim.model.factory.Job;
import parksim.model.factory.Production;
import parksim.model.scenario.Scenario;
import parksim.production.log.ProductionLog;

/** Under {@code ongoing}, a job that is due after the horizon is never a violation. This tells of those that are bound to be late. */
public final class LateAfterHorizon {
    private static final int MOST_NAMED = 3;

    private LateAfterHorizon() {}

    public static Optional<String> warning(Scenario scenario, ProductionLog log) {
        Production production = scenario.park().production();
        long horizon = scenario.timing().horizon();
        if (!scenario.operating().ongoing() || production.jobs().stream().noneMatch(job -> isDueAfter(job, horizon))) {
            return Optional.empty();
        }
        EarliestEnds ends = new EarliestEnds(production);
        Map<String, Long> alone = ends.byJob();
        List<String> late = new ArrayList<>();
        Pairs.each(production.jobs(), log.jobs(), (job, outcome) -> {
            if (isDueAfter(job, horizon)
                    && outcome.end() == Ticks.NEVER
                    && !outcome.scrapped()
                    && (requireNonNull(alone.get(job.name())) > job.due()
                            || ends.ofRest(job, outcome.stepsDone(), horizon) > job.due())) {
                late.add("'" + job.name() + "'");
            }
        });
        return late.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "at the usual step times, " + Words.list(late, MOST_NAMED)
                                + " cannot be on time; under 'ongoing' the verdict leaves out due dates after the horizon, so lengthen that");
    }

    private static boolean isDueAfter(Job job, long horizon) {
        return job.due() > horizon && job.due() < Ticks.NEVER;
    }
}
