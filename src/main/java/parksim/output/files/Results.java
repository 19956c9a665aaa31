package parksim.output.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import parksim.model.scenario.Park;
import parksim.output.format.Content;
import parksim.output.format.Json;
import parksim.output.pages.Page;

/** What a command has to show: its summary, its other files by name, a screen of text, and a page. */
public record Results(Map<String, Object> summary, Map<String, Content> files, String text, Supplier<Page> page) {
    public static final String SUMMARY = "summary.json";
    public static final String REPORT = "report.html";
    public static final String CUT_SHORT = "cut_short";

    /** A summary's opening keys. */
    public static Map<String, Object> header(Park park) {
        return Json.object("format", 1, "name", park.name(), "currency", park.currency());
    }

    public Results withFile(String name, Content content) {
        Map<String, Content> more = new LinkedHashMap<>(files);
        more.put(name, content);
        return new Results(summary, more, text, page);
    }

    /** Adds to the summary, or replaces keys that it has. */
    public Results withFigures(Object... keysAndValues) {
        Map<String, Object> more = new LinkedHashMap<>(summary);
        more.putAll(Json.object(keysAndValues));
        return new Results(more, files, text, page);
    }

    public Results withText(String other) {
        return new Results(summary, files, other, page);
    }

    public Results withPage(UnaryOperator<Page> change) {
        return new Results(summary, files, text, () -> change.apply(page.get()));
    }

    /** Marks the results of a search that did not reach its end, with a sentence that leads the text and the page. */
    public Results cutShort(String sentence) {
        return withFigures(CUT_SHORT, true)
                .withText(sentence + "\n" + text)
                .withPage(whole -> whole.withVerdict(sentence + " " + whole.verdict(), false));
    }

    public boolean isCutShort() {
        return summary.get(CUT_SHORT) instanceof Boolean cut && cut;
    }

    /** The summary comes last, so that whoever finds it finds the rest. */
    public Map<String, Content> allFiles() {
        return withFile(REPORT, out -> page.get().writeTo(out))
                .withFile(SUMMARY, Content.of(Json.pretty(summary)))
                .files;
    }
}
