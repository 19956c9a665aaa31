package parksim.output;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import parksim.model.Decimals;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.model.factory.Workload;
import parksim.model.scenario.Scenario;
import parksim.output.format.Json;
import parksim.output.format.Screen;

/** What a planner would check of the orders: their number, each work centre's load, and those that cannot be on time. */
record WorkloadOutput(Scenario scenario, Workload load) {
    private static final int MOST_CENTRES = 25;
    private static final int MOST_HOPELESS = 10;

    static WorkloadOutput of(Scenario scenario) {
        return new WorkloadOutput(
                scenario,
                Workload.of(scenario.park().production(), scenario.timing().horizon()));
    }

    private long count(Predicate<Job> which) {
        return scenario.park().production().jobs().stream().filter(which).count();
    }

    private long steps() {
        return scenario.park().production().jobs().stream()
                .mapToLong(job -> job.steps().size())
                .sum();
    }

    private String date(long time) {
        return scenario.timing()
                .at(time)
                .toLocalDateTime()
                .truncatedTo(ChronoUnit.MINUTES)
                .toString()
                .replace('T', ' ');
    }

    Map<String, Object> json() {
        return Json.object(
                "orders",
                        Json.object(
                                "jobs",
                                count(job -> true),
                                "steps",
                                steps(),
                                "under_way",
                                count(job -> job.underWay() != null),
                                "overdue",
                                count(job -> job.due() < 0),
                                "due_in_horizon",
                                count(job -> job.due() <= scenario.timing().horizon())),
                "work_centres",
                        load.centres().stream()
                                .map(centre -> Json.object(
                                        "name",
                                        centre.name(),
                                        "machines",
                                        centre.machines(),
                                        "work_h",
                                        centre.workH(),
                                        "open_h",
                                        centre.openH(),
                                        "load",
                                        centre.share()))
                                .toList(),
                "bottleneck", load.bottleneck().map(Workload.Centre::name).orElse(""),
                "cannot_be_on_time",
                        load.hopeless().stream()
                                .map(each -> Json.object(
                                        "job",
                                        each.job().name(),
                                        "due_h",
                                        Ticks.hours(each.job().due()),
                                        "earliest_end_h",
                                        Ticks.hours(each.earliestEnd())))
                                .toList());
    }

    void addTo(Screen screen) {
        if (steps() == 0) {
            return;
        }
        screen.line("")
                .item(
                        "Orders",
                        Decimals.counted((double) count(job -> true), "job") + " with "
                                + Screen.number((double) steps()) + (steps() == 1 ? " step; " : " steps; ")
                                + count(job -> job.due() <= scenario.timing().horizon()) + " due by the horizon's end, "
                                + count(job -> job.due() < 0) + " overdue, " + count(job -> job.underWay() != null)
                                + " under way");
        load.bottleneck()
                .ifPresent(centre -> screen.item(
                        "Bottleneck",
                        centre.name()
                                + (centre.openH() == 0
                                        ? ", which never opens"
                                        : ", at " + Screen.percent(centre.share()) + " of its open hours")));
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("work centre", "machines", "work h", "open h", "load")));
        load.centres().stream()
                .sorted(Comparator.comparingDouble(Workload.Centre::share).reversed())
                .limit(MOST_CENTRES)
                .forEach(centre -> rows.add(List.of(
                        centre.name(),
                        Integer.toString(centre.machines()),
                        Screen.number(centre.workH()),
                        Screen.number(centre.openH()),
                        centre.openH() == 0 ? "-" : Screen.percent(centre.share()))));
        screen.line("")
                .table(rows)
                .line(
                        "  Work leaves out changes of family, is spread evenly over alternatives, and takes batches as full."
                                + (load.centres().size() > MOST_CENTRES ? " --json lists every centre." : ""));
        if (!load.hopeless().isEmpty()) {
            screen.line("").line("  Late even with every machine to itself:");
            load.hopeless().stream()
                    .limit(MOST_HOPELESS)
                    .forEach(each -> screen.item(
                            each.job().name(),
                            "due " + date(each.job().due()) + ", but cannot end before " + date(each.earliestEnd())));
            screen.line(
                    load.hopeless().size() > MOST_HOPELESS
                            ? "  ... and " + (load.hopeless().size() - MOST_HOPELESS) + " more"
                            : "");
        }
    }
}
