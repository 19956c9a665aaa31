package parksim.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.RunResult;
import parksim.model.Ticks;
import parksim.model.energy.Bus;
import parksim.model.scenario.Park;
import parksim.model.scenario.Search;
import parksim.output.files.Results;
import parksim.output.format.Csv;
import parksim.output.format.Json;
import parksim.output.format.Screen;
import parksim.output.pages.Page;
import parksim.output.pages.Panel;
import parksim.output.pages.RunPage;
import parksim.scheduling.PeakShaving;
import parksim.scheduling.ScheduleResult;

/** The results of a search: its plan's replay, and what the search adds to that. */
public final class ScheduleOutput {
    public static final String PLAN = "plan.csv";

    private ScheduleOutput() {}

    public static Results of(ScheduleResult scheduled) {
        RunResult run = scheduled.replay();
        Results replay = scheduled.obstacles().isEmpty()
                ? RunOutput.of(run)
                : RunOutput.of(run, "No feasible plan was found; this is the nearest.");
        Search search = scheduled.search();
        Map<String, Object> summary = new LinkedHashMap<>(replay.summary());
        summary.put("feasible", run.feasible() && scheduled.obstacles().isEmpty());
        summary.put(
                "search",
                Json.object(
                        "minimise",
                        objective(search),
                        "method",
                        search.method().name().toLowerCase(Locale.ROOT),
                        "deadline_h",
                        Ticks.hours(search.deadline()),
                        "generations",
                        scheduled.proposal().convergence().size(),
                        "bound",
                        scheduled.proposal().bound(),
                        "obstacles",
                        scheduled.obstacles(),
                        "improving",
                        scheduled.proposal().improving()));
        summary.put("peak_shaving_index", PeakShaving.index(run));
        if (scheduled.fastest() != null) {
            summary.put("subsidy", scheduled.subsidy());
            summary.put(
                    "blend",
                    Json.object(
                            "weight",
                            search.weight(),
                            "net_bill",
                            run.books().bill() - scheduled.subsidy(),
                            "fastest",
                            point(scheduled.fastest())));
        }
        Results results = new Results(
                        summary,
                        replay.files(),
                        replay.text() + text(scheduled),
                        () -> page(replay.page().get(), scheduled))
                .withFile(PLAN, PlanTable.of(scheduled.proposal().plan(), run.scenario()))
                .withFile(
                        PlanTable.WORKLIST,
                        PlanTable.worklist(scheduled.proposal().plan(), run.scenario()))
                .withFile("convergence.csv", Csv.table(List.of("generation", "best"), csv -> {
                    List<Double> values = scheduled.proposal().convergence();
                    IntStream.range(0, values.size()).forEach(i -> csv.row(i + 1, values.get(i)));
                }));
        results = SearchFindings.addTo(results.withFile(DispatchList.FILE, DispatchList.of(run)), scheduled);
        return scheduled.front().isEmpty() ? results : withFront(results, scheduled.front());
    }

    private static Page page(Page replay, ScheduleResult scheduled) {
        String currency = RunPage.currency(scheduled.replay().park());
        List<Double> values = scheduled.proposal().convergence();
        String unit =
                switch (scheduled.search().objective()) {
                    case MAKESPAN, LATENESS -> "h";
                    case LATE_JOBS -> "";
                    case BLEND -> "0 is ideal";
                    default -> currency;
                };
        List<Panel> panels = new ArrayList<>(List.of(Panel.plot(
                "Convergence",
                "steps",
                "generation",
                Panel.label(objective(scheduled.search()), unit),
                List.of(new Panel.Line(
                        "best",
                        IntStream.range(0, values.size())
                                .mapToObj(i -> List.of(i + 1.0, values.get(i)))
                                .toList())))));
        if (!scheduled.front().isEmpty()) {
            boolean bill = scheduled.search().objective() == Search.Objective.BILL;
            Function<RunResult, List<Double>> point = run -> List.of(
                    Csv.hours(run.makespan()),
                    bill ? run.books().bill() : run.books().totalCost());
            panels.add(Panel.plot(
                    "Makespan against cost",
                    "points",
                    "makespan (h)",
                    Panel.label(bill ? "bill" : "cost", currency),
                    List.of(
                            new Panel.Line("this plan", List.of(point.apply(scheduled.replay()))),
                            new Panel.Line(
                                    "front",
                                    scheduled.front().stream().map(point).toList()))));
        }
        Page page = replay.with(new Page.Section("Search", false, panels));
        page = scheduled.fastest() == null
                ? page
                : page.withCards(new Page.Card(
                        "Subsidy",
                        scheduled.subsidy(),
                        scheduled.replay().park().currency(),
                        "subsidy"));
        return scheduled.obstacles().isEmpty()
                ? page
                : page.withVerdict(
                        "No feasible plan was found: " + scheduled.obstacles().get(0) + ".", false);
    }

    private static String objective(Search search) {
        return search.objective().label();
    }

    private static Map<String, Double> point(RunResult run) {
        Map<String, Double> figures = RunOutput.headline(run);
        figures.put("peak_shaving_index", PeakShaving.index(run));
        return figures;
    }

    private static Results withFront(Results results, List<RunResult> front) {
        Results all = results.withFile(
                "front.csv", Csv.table(List.of("makespan_h", "cost", "bill", "peak_shaving_index", "plan"), csv -> {
                    for (int i = 0; i < front.size(); i++) {
                        csv.cells(Stream.concat(
                                        point(front.get(i)).values().stream(), Stream.of("plan-" + (i + 1) + ".csv"))
                                .toList());
                    }
                }));
        for (int i = 0; i < front.size(); i++) {
            all = all.withFile(
                    "plan-" + (i + 1) + ".csv",
                    PlanTable.of(
                            requireNonNull(front.get(i).scenario().plan()),
                            front.get(i).scenario()));
        }
        return all;
    }

    private static String text(ScheduleResult scheduled) {
        Screen screen = new Screen().line("");
        Park park = scheduled.replay().park();
        double bound = scheduled.proposal().bound();
        boolean onGrid = scheduled.search().method() == Search.Method.MILP
                || park.production().jobs().isEmpty();
        screen.item(
                "Minimised",
                objective(scheduled.search())
                        + (Double.isFinite(bound)
                                ? ", with a bound of " + Screen.number(bound)
                                        + (onGrid ? " for the plans that it searches" : "")
                                : ""));
        if (scheduled.fastest() != null) {
            screen.item("Subsidy", Screen.money(scheduled.subsidy(), park));
        }
        if (park.energy().buses().stream().anyMatch(Bus::electric)) {
            screen.item("Peak index", Screen.number(PeakShaving.index(scheduled.replay())) + " kW²");
        }
        if (!scheduled.front().isEmpty()) {
            screen.line("")
                    .table(Stream.concat(
                                    Stream.of(List.of("makespan h", "cost", "bill")),
                                    scheduled.front().stream()
                                            .map(run -> List.of(
                                                    Screen.number(Csv.hours(run.makespan())),
                                                    Screen.number(run.books().totalCost()),
                                                    Screen.number(run.books().bill()))))
                            .toList());
        }
        if (!scheduled.obstacles().isEmpty()) {
            screen.line("").line("What stands in the way:");
            scheduled.obstacles().forEach(reason -> screen.line("  " + reason));
        }
        return screen.toString();
    }
}
