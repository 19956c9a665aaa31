package parksim.app;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import parksim.audit.Audit;
import parksim.chance.Chance;
import parksim.cosim.CoSimulation;
import parksim.cosim.Replay;
import parksim.cosim.RunOptions;
import parksim.cosim.Situation;
import parksim.dispatch.Answer;
import parksim.input.Loaded;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.output.DispatchOutput;
import parksim.output.ReplayOutput;
import parksim.output.RunOutput;
import parksim.output.ScheduleOutput;
import parksim.output.files.Results;
import parksim.output.format.Screen;
import parksim.output.text.RunText;
import parksim.output.text.StudyText;
import parksim.scheduling.Replanning;
import parksim.scheduling.Scheduler;
import parksim.search.SearchContext;

/**
 * Replays a plan.
 *
 * @param replication the future of a study to replay; 0 for a run in which nothing is random
 * @param given the element that the study's futures were made to hold a failure of
 * @param onAnswer sees every optimisation that is acted on
 */
public record Run(
        Mode mode, long replication, @Nullable String given, Consumer<Answer> onAnswer, DispatchLimits limits) {
    public Run(Mode mode, long replication, @Nullable String given, Consumer<Answer> onAnswer) {
        this(mode, replication, given, onAnswer, DispatchLimits.USUAL);
    }

    /** A check is a run told as a verdict, and a dispatch is one that knows everything. */
    public enum Mode {
        RUN,
        CHECK,
        DISPATCH
    }

    public Outcome execute(Loaded loaded, Caller caller) {
        caller.expect(RunOutput.fileNames(loaded.scenario()));
        caller.expect(loaded.search().atStart() ? List.of(ScheduleOutput.PLAN) : List.of());
        caller.expect(
                loaded.search().onFault() && mode != Mode.DISPATCH ? List.of(ReplayOutput.PLAN_FOLLOWED) : List.of());
        Scenario scenario = planned(loaded, loaded.scenario(), loaded.search(), caller);
        SearchContext context = caller.context(false);
        try (RunWatcher watcher = new RunWatcher(scenario.timing().horizon(), context.monitor())) {
            Replay replay = replay(scenario, loaded.search(), watcher, context);
            replay.run().warnings().forEach(caller::warn);
            if (watcher.cutShort() && mode != Mode.DISPATCH) {
                caller.warn(CoSimulation.UNFINISHED);
            }
            Results results = ReplayOutput.of(replay, loaded.search());
            return switch (mode) {
                case RUN -> Outcome.of(results.withText(withMethod(results.text(), scenario)), true);
                case CHECK ->
                    Outcome.of(
                            results.withText(withMethod(RunText.check(replay.run()), scenario)),
                            replay.run().feasible());
                case DISPATCH ->
                    Outcome.of(
                            DispatchOutput.of(results, replay.run(), watcher.possibleSaving(), watcher.cutShort()),
                            true);
            };
        }
    }

    private String withMethod(String text, Scenario scenario) {
        return StudyText.standing(scenario)
                .filter(note -> replication > 0)
                .map(note -> text + new Screen().line("").line(note))
                .orElse(text);
    }

    private Replay replay(Scenario scenario, Search search, RunWatcher watcher, SearchContext context) {
        RunOptions options = RunOptions.on(context.engine())
                .watching(watcher.andThen(onAnswer))
                .withChance(
                        replication == 0
                                ? null
                                : new Chance(context.seed(), replication, Conditions.given(given, scenario), Set.of()));
        if (mode == Mode.DISPATCH) {
            return new Replay(Audit.passed(
                    CoSimulation.dispatch(scenario, options.withEffort(limits.effort(scenario.timing())))));
        }
        return search.onFault()
                ? new Replanning(search, context.silent()).againstSlipping(scenario, options)
                : new Replay(Audit.passed(CoSimulation.run(scenario, options)));
    }

    /** The scenario with its plan in place, which is searched for on the forecast if the scenario says so. */
    static Scenario planned(Loaded loaded, Scenario scenario, Search search, Caller caller) {
        if (search.atStart() || search.onFault()) {
            Unsupported.refuseUnplannable(loaded, scenario, search);
        }
        return search.atStart()
                ? scenario.withPlan(new Scheduler(Situation.atStart(scenario), search, caller.context(false))
                        .propose()
                        .plan())
                : scenario;
    }
}
