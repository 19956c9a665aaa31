package parksim.output;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import parksim.model.Decimals;
import parksim.model.Named;
import parksim.model.Pairs;
import parksim.model.Series;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.factory.Rule;
import parksim.model.scenario.Scenario;
import parksim.output.files.Results;
import parksim.output.format.Json;
import parksim.output.format.Screen;
import parksim.output.pages.ModelPage;

/**
 * What was understood of a scenario, for checking it by eye.
 *
 * @param weather its source, and on any further lines, how that was read
 */
public record Description(Scenario scenario, String weather, List<Line> series, List<String> warnings) {
    private static final int MOST_NAMES = 12;

    /** A series with where it came from, and for a file, how that was read. */
    public record Line(
            String path, String source, String unit, String zone, Series values, List<SeriesReading.Fact> facts) {}

    private SeriesReading reading(Line line) {
        return new SeriesReading(line.facts, line.values, scenario.timing());
    }

    private Map<String, List<String>> elements() {

        Production production = scenario.park().production();
        Map<String, List<String>> names = new LinkedHashMap<>();
        scenario.park().energy().sections().forEach((kind, all) -> names.put(kind, Named.names(all)));
        Pairs.each(
                List.of("buffers", "machines", "jobs", "workshops", "transfers"),
                List.<List<? extends Named>>of(
                        production.buffers(),
                        production.machines(),
                        production.jobs(),
                        production.workshops(),
                        production.transfers()),
                (kind, all) -> names.put(kind, Named.names(all)));
        names.values().removeIf(List::isEmpty);
        return names;
    }

    /** The least, the mean and the greatest value within the horizon. */
    private double[] figures(Line line) {
        Timing timing = scenario.timing();
        DoubleSummaryStatistics steps = LongStream.range(0, timing.steps())
                .mapToDouble(t -> line.values.mean(t * timing.step(), timing.stepEnd(t * timing.step())))
                .summaryStatistics();
        return new double[] {steps.getMin(), line.values.mean(0, timing.horizon()), steps.getMax()};
    }

    private int planRows() {
        Plan plan = scenario.plan();
        return plan == null
                ? 0
                : plan.machineRows().size()
                        + plan.workshopRows().size()
                        + plan.transferRows().size();
    }

    /** With the park's diagram as its page. */
    public Results results() {
        Map<String, Series> byPath = new LinkedHashMap<>();
        series.forEach(line -> byPath.put(line.path, line.values));
        return new Results(
                summary(),
                Map.of(),
                text(),
                () -> ModelPage.of(scenario, verdict(), warnings.isEmpty(), elements(), byPath));
    }

    private String verdict() {
        return (scenario.park().name().isEmpty()
                        ? "The scenario"
                        : scenario.park().name()) + " can be read"
                + (warnings.isEmpty() ? "." : ", with " + Decimals.counted(warnings.size(), "warning") + ".");
    }

    public String json() {
        return Json.pretty(summary());
    }

    private Map<String, Object> summary() {
        Timing timing = scenario.timing();
        Map<String, Object> all = Results.header(scenario.park());
        all.putAll(Json.object(
                "start",
                timing.start().toLocalDateTime().toString(),
                "timezone",
                timing.start().getZone().getId(),
                "horizon_h",
                Ticks.hours(timing.horizon()),
                "step_h",
                Ticks.hours(timing.step()),
                "weather",
                weather.lines().findFirst().orElse(""),
                "plan_rows",
                planRows(),
                "faults",
                scenario.faults().size(),
                "elements",
                elements(),
                "series",
                series.stream().map(this::json).toList(),
                "warnings",
                warnings));
        all.putAll(WorkloadOutput.of(scenario).json());
        all.put("weather_read", weather.lines().skip(1).toList());
        return all;
    }

    private Map<String, Object> json(Line line) {
        double[] figures = figures(line);
        Map<String, Object> json = Json.object(
                "path",
                line.path,
                "source",
                line.source,
                "unit",
                line.unit,
                "timezone",
                line.zone,
                "min",
                figures[0],
                "mean",
                figures[1],
                "max",
                figures[2]);
        json.putAll(reading(line).json());
        return json;
    }

    public String text() {
        Rule rule = scenario.operating().rule();
        Timing timing = scenario.timing();
        Screen screen = new Screen()
                .line(verdict())
                .line("")
                .item(
                        "Start",
                        timing.start().toLocalDateTime() + " "
                                + timing.start().getZone().getId())
                .item("Horizon", Decimals.brief(Ticks.hours(timing.horizon())) + " h in " + timing.steps() + " steps")
                .item("Weather", weather.lines().findFirst().orElse("none"));
        weather.lines().skip(1).forEach(line -> screen.item("", line));
        screen.item(
                        "Plan",
                        scenario.plan() == null
                                ? "none"
                                        + (rule == null
                                                ? ""
                                                : "; by the rule "
                                                        + rule.name()
                                                                .toLowerCase(Locale.ROOT)
                                                                .replace('_', '-'))
                                : planRows() + " rows")
                .item("Faults", Integer.toString(scenario.faults().size()))
                .line("");
        elements()
                .forEach((kind, names) -> screen.item(
                        kind,
                        names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
                                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "")));
        WorkloadOutput.of(scenario).addTo(screen);
        if (!series.isEmpty()) {
            addSeries(screen);
        }
        return screen.toString();
    }

    private void addSeries(Screen screen) {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("series", "min", "mean", "max", "given in", "from", "")));
        for (Line line : series) {
            double[] figures = figures(line);
            rows.add(List.of(
                    line.path,
                    Screen.number(figures[0]),
                    Screen.number(figures[1]),
                    Screen.number(figures[2]),
                    line.unit,
                    line.source,
                    line.zone));
        }
        screen.line("").table(rows).line("").line("  Values are those of the steps, converted to kW and per kWh.");
        series.stream().filter(line -> !line.facts.isEmpty()).forEach(line -> reading(line)
                .addTo(screen.line("").line("  " + line.path)));
    }
}
