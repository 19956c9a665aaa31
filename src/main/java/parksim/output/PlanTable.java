package parksim.output;

import static java.util.Objects.requireNonNull;

import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import parksim.model.Decimals;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;
import parksim.model.scenario.Scenario;
import parksim.output.format.Content;
import parksim.output.format.Csv;

/** A plan as a CSV file that reads back to the same plan. */
public record PlanTable(Plan plan, Scenario scenario) {
    public static final String WORKLIST = "worklist.csv";

    /** With hours from the start, for scripts. */
    public static Content of(Plan plan, Scenario scenario) {
        return new PlanTable(plan, scenario).table(false);
    }

    /** With local dates and times, for the floor. */
    public static Content worklist(Plan plan, Scenario scenario) {
        return new PlanTable(plan, scenario).table(true);
    }

    private Content table(boolean dated) {
        boolean batches =
                plan.machineRows().stream().anyMatch(row -> !row.batch().isEmpty());
        boolean fixed = plan.machineRows().stream().anyMatch(Plan.MachineRow::fixed);
        Map<String, Job> jobs =
                scenario.park().production().jobs().stream().collect(Collectors.toMap(Job::name, job -> job));
        LongFunction<Object> start = time -> dated ? date(time) : Csv.hours(time);
        Function<List<?>, List<?>> used = cells -> IntStream.range(0, cells.size())
                .filter(c -> c < 7 || (c == 7 ? batches : fixed))
                .mapToObj(cells::get)
                .toList();
        List<String> header = used
                .apply(List.of(
                        "resource",
                        dated ? "start" : "start_h",
                        "job",
                        "step",
                        "hours",
                        "level",
                        "quantity",
                        "batch",
                        "fixed"))
                .stream()
                .map(String::valueOf)
                .toList();
        return Csv.table(header, csv -> {
            plan.machineRows()
                    .forEach(row -> csv.cells(used.apply(List.of(
                            row.machine(),
                            start.apply(row.start()),
                            row.job(),
                            requireNonNull(jobs.get(row.job()))
                                    .steps()
                                    .get(row.step())
                                    .number(),
                            "",
                            "",
                            "",
                            row.batch(),
                            row.fixed() ? "true" : ""))));
            // Rounded levels would leave a later cycle a hair short.
            plan.workshopRows()
                    .forEach(row -> csv.cells(used.apply(List.of(
                            row.workshop(),
                            start.apply(row.start()),
                            "",
                            "",
                            Csv.hours(row.length()),
                            exact(row.level()),
                            "",
                            "",
                            ""))));
            plan.transferRows()
                    .forEach(row -> csv.cells(used.apply(List.of(
                            row.transfer(), start.apply(row.start()), "", "", "", "", exact(row.quantity()), "", ""))));
        });
    }

    /** To the second, rounded down so that no row waits for it; with the offset in an hour that the clocks repeat. */
    private String date(long time) {
        if (time == Plan.UNTIMED) {
            return "";
        }
        ZonedDateTime at = scenario.timing().at(time).truncatedTo(ChronoUnit.SECONDS);
        return (at.getZone().getRules().getValidOffsets(at.toLocalDateTime()).size() > 1
                        ? at.toOffsetDateTime()
                        : at.toLocalDateTime())
                .toString();
    }

    private static String exact(double value) {
        return Decimals.text(value, 12);
    }
}
