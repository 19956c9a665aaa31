package parksim.output.pages;

import java.util.List;
import java.util.Map;
import parksim.output.format.Json;
import parksim.study.CaseStatistics;
import parksim.study.Estimate;

/** One chart or table of a page, as the data that panels.js draws. */
public record Panel(Map<String, Object> data) {

    /** Values under a name: one for each category, or x and y in turn for a plot. */
    public record Line(String name, List<? extends Object> values) {
        Map<String, Object> data() {
            return Json.object("name", name, "values", values);
        }
    }

    private static Panel of(String type, String title, Object... rest) {
        Map<String, Object> data = Json.object("type", type, "title", title);
        data.putAll(Json.object(rest));
        return new Panel(data);
    }

    public static Panel bars(String title, String unit, Map<String, Double> values) {
        return stacked(
                title, unit, List.copyOf(values.keySet()), List.of(new Line(title, List.copyOf(values.values()))));
    }

    public static Panel stacked(String title, String unit, List<String> categories, List<Line> parts) {
        return of(
                "bars",
                title,
                "unit",
                unit,
                "categories",
                categories,
                "series",
                parts.stream().map(Line::data).toList());
    }

    /** Bars with their 95% intervals. */
    public static Panel estimates(
            String title, String unit, List<String> categories, List<Estimate> estimates, double factor) {
        Panel bars = stacked(
                title,
                unit,
                categories,
                List.of(new Line(
                        title,
                        estimates.stream().map(each -> factor * each.mean()).toList())));
        bars.data.put(
                "intervals",
                estimates.stream()
                        .map(each -> List.of(factor * each.low(), factor * each.high()))
                        .toList());
        return bars;
    }

    /** {@code style} is steps, line or points. A line's values are pairs of x and y. */
    public static Panel plot(String title, String style, String xLabel, String yLabel, List<Line> lines) {
        return of(
                "plot",
                title,
                "style",
                style,
                "x",
                xLabel,
                "y",
                yLabel,
                "series",
                lines.stream().map(Line::data).toList());
    }

    public static Panel histogram(String title, String unit, CaseStatistics.Histogram histogram) {
        return of(
                "histogram",
                title,
                "unit",
                unit,
                "from",
                histogram.from(),
                "width",
                histogram.width(),
                "counts",
                histogram.counts());
    }

    public static Panel heatMap(
            String title, String unit, List<String> rows, List<Double> hours, List<double[]> values) {
        return of("heatMap", title, "unit", unit, "rows", rows, "hours", hours, "values", values);
    }

    /** The first row is the header. */
    public static Panel table(String title, List<List<String>> rows) {
        return of("table", title, "rows", rows);
    }

    /** The label of an axis or a column, such as "cost (CNY)". */
    public static String label(String what, String unit) {
        return unit.isEmpty() ? what : what + " (" + unit + ")";
    }
}
