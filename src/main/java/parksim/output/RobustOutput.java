package parksim.output;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import parksim.output.files.Results;
import parksim.output.format.Json;
import parksim.output.format.Screen;
import parksim.output.pages.Page;
import parksim.output.pages.Panel;
import parksim.output.text.StudyText;
import parksim.study.CaseStatistics;
import parksim.study.Measures;
import parksim.study.RobustChoice;

/** A schedule's results, with the chosen plan and the nominal one as fresh futures found them. */
public final class RobustOutput {
    private RobustOutput() {}

    public static Results of(RobustChoice choice) {
        Results results = ScheduleOutput.of(choice.scheduled());
        Function<CaseStatistics, Object> outcome = each -> Json.object(
                "on_time",
                StudyOutput.chance(each.of(Measures.ON_TIME)),
                "cost",
                StudyOutput.tree(each.of(Measures.COST)),
                "failed",
                each.failed());
        List<List<String>> rows = List.of(
                List.of("plan", "on time (95% interval)", "mean cost"),
                List.of(
                        "chosen",
                        StudyText.chance(choice.winner().of(Measures.ON_TIME)),
                        Screen.number(choice.winner().of(Measures.COST).mean())),
                List.of(
                        "nominal",
                        StudyText.chance(choice.nominal().of(Measures.ON_TIME)),
                        Screen.number(choice.nominal().of(Measures.COST).mean())));
        String heading = "Chosen among " + choice.candidates() + " plans. On "
                + choice.winner().replications() + " fresh futures:";
        return results.withFigures(
                        "robust",
                        Json.object(
                                "futures",
                                choice.winner().replications(),
                                "candidates",
                                choice.candidates(),
                                "chosen",
                                outcome.apply(choice.winner()),
                                "nominal",
                                outcome.apply(choice.nominal())))
                .withText(results.text() + new Screen().line("").line(heading).table(rows))
                .withPage(page -> page.with(new Page.Section("Robustness", true, List.of(Panel.table(heading, rows)))))
                .withFile(
                        "plan-nominal.csv",
                        PlanTable.of(
                                requireNonNull(
                                        choice.nominal().subject().scenario().plan()),
                                choice.nominal().subject().scenario()));
    }
}
