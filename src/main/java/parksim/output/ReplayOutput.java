package parksim.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import parksim.cosim.Replay;
import parksim.cosim.RunResult;
import parksim.model.LocalClock;
import parksim.model.Ticks;
import parksim.model.scenario.Search;
import parksim.output.files.Results;
import parksim.output.format.Json;
import parksim.output.format.Screen;
import parksim.output.pages.Figure;
import parksim.output.pages.Page;
import parksim.output.pages.Panel;

/** A run's results, with the plan if that was searched for, and what replanning gained over letting the plan slip. */
public final class ReplayOutput {
    public static final String PLAN_FOLLOWED = "plan-followed.csv";

    private ReplayOutput() {}

    public static Results of(Replay replay, Search search) {
        RunResult run = replay.run();
        Results results = RunOutput.of(run);
        if (search.atStart()) {
            results = results.withFile(
                            ScheduleOutput.PLAN,
                            PlanTable.of(requireNonNull(run.scenario().plan()), run.scenario()))
                    .withFile(
                            PlanTable.WORKLIST,
                            PlanTable.worklist(requireNonNull(run.scenario().plan()), run.scenario()));
        }
        return replay.slipping() == null ? results : withReplanning(results, replay, replay.slipping());
    }

    private static Results withReplanning(Results results, Replay replay, RunResult slipping) {
        Map<String, Double> slipped = outcome(slipping);
        Map<String, Double> gain = new LinkedHashMap<>();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "replanned", "left to slip")));
        outcome(replay.run()).forEach((figure, value) -> {
            double other = requireNonNull(slipped.get(figure));
            gain.put(figure, other - value);
            rows.add(
                    List.of(Figure.of(figure, slipping.park()).withUnit(), Screen.number(value), Screen.number(other)));
        });
        List<Double> hours = replay.replannedAt().stream().map(Ticks::hours).toList();
        return results.withFigures("replanning", Json.object("at_h", hours, "slipping", slipped, "gain", gain))
                .withText(results.text()
                        + text(
                                replay.replannedAt(),
                                new LocalClock(slipping.scenario().timing()),
                                rows))
                .withPage(page -> page.with(new Page.Section(
                        "Replanning", true, List.of(Panel.table("Against letting the plan slip", rows)))))
                .withFile(
                        PLAN_FOLLOWED,
                        PlanTable.of(
                                requireNonNull(replay.run().production().plan()).withStartsInOrder(),
                                replay.run().scenario()));
    }

    private static Screen text(List<Long> times, LocalClock clock, List<List<String>> rows) {
        Screen screen = new Screen().line("");
        if (times.isEmpty()) {
            return screen.line("Replanning found nothing better than letting the plan slip.");
        }
        return screen.line(times.stream().map(clock::of).collect(Collectors.joining(", ", "Planned again at ", ".")))
                .table(rows);
    }

    private static Map<String, Double> outcome(RunResult run) {
        Map<String, Double> figures = RunOutput.headline(run);
        figures.put("late_h", run.lateHours());
        figures.put("below_target", run.belowTarget());
        figures.put("violations", (double) run.violations().size());
        return figures;
    }
}
