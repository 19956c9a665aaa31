package parksim.output;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parksim.output.format.Json;
import parksim.output.format.Screen;

/**
 * What was understood of a table that no scenario names.
 *
 * @param kind series, weather, jobs, products or plan
 * @param overview lines on the file as a whole
 * @param dueCandidates for orders in which no column is taken as the due date, the headers that are not known
 */
public record FileDescription(
        String file,
        String kind,
        List<String> overview,
        List<Use> uses,
        List<String> warnings,
        List<String> dueCandidates) {

    /**
     * One way to use the file: a column, or the whole of it.
     *
     * @param yaml the line to paste
     * @param reading null unless it is a series that could be read
     * @param refusal empty if it could be read
     */
    public record Use(String name, String yaml, @Nullable SeriesReading reading, String refusal) {}

    public String json() {
        return Json.pretty(Json.object(
                "file",
                file,
                "kind",
                kind,
                "overview",
                overview,
                "uses",
                uses.stream().map(FileDescription::json).toList(),
                "warnings",
                warnings,
                "due_candidates",
                dueCandidates));
    }

    private static Map<String, Object> json(Use use) {
        Map<String, Object> json = Json.object("name", use.name, "yaml", use.yaml, "refusal", use.refusal);
        if (use.reading != null) {
            json.putAll(use.reading.json());
        }
        return json;
    }

    public String text() {
        Screen screen = new Screen()
                .line(file + " holds " + (kind.equals("plan") ? "a plan" : kind) + ".")
                .line("");
        overview.forEach(line -> screen.line("  " + line));
        for (Use use : uses) {
            screen.line("");
            if (!use.name.isEmpty()) {
                screen.line("  " + use.name);
            }
            if (use.reading != null) {
                use.reading.addTo(screen);
            }
            screen.item(
                    use.name.isEmpty() ? "paste" : use.refusal.isEmpty() ? "  paste" : "  not read",
                    use.refusal.isEmpty() ? use.yaml : use.refusal);
        }
        return (kind.equals("series")
                        ? screen.line("")
                                .line(
                                        "  Values are converted to kW and per kWh. --set KEY=VALUE tries a key, such as unit or column.")
                        : screen)
                .toString();
    }
}
