package parksim.output;

import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import parksim.cosim.RunResult;
import parksim.cosim.books.Losses;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.output.format.Content;
import parksim.output.format.Csv;

/** When each job was released, due and finished, as dates and as hours from the start. */
final class JobTable {
    private JobTable() {}

    static Content of(RunResult run) {
        Timing timing = run.scenario().timing();
        LongFunction<String> date = time ->
                time == Ticks.NEVER ? "" : timing.at(time).toLocalDateTime().toString();
        LongToDoubleFunction hours = time -> time == Ticks.NEVER ? Double.NaN : Ticks.hours(time);
        return Csv.table(
                List.of(
                        "job",
                        "release",
                        "due",
                        "end",
                        "release_h",
                        "due_h",
                        "end_h",
                        "late_h",
                        "quantity",
                        "steps_done",
                        "steps",
                        "state"),
                csv -> Pairs.each(
                        run.park().production().jobs(),
                        run.production().jobs(),
                        (job, outcome) -> csv.row(
                                job.name(),
                                date.apply(job.release()),
                                date.apply(job.due()),
                                date.apply(outcome.end()),
                                hours.applyAsDouble(job.release()),
                                hours.applyAsDouble(job.due()),
                                hours.applyAsDouble(outcome.end()),
                                Ticks.hours(Losses.lateBy(job, outcome, timing.horizon())),
                                outcome.quantity(),
                                outcome.stepsDone(),
                                job.steps().size(),
                                outcome.scrapped()
                                        ? "scrapped"
                                        : outcome.end() == Ticks.NEVER
                                                ? "unfinished"
                                                : outcome.end() > job.due() ? "late" : "on time")));
    }
}
