package parksim.output;

import java.util.LinkedHashMap;
import java.util.Map;
import parksim.model.Park;

/** What a command has to show: its summary, its other files by name, and a screen of text. */
public record Results(Map<String, Object> summary, Map<String, Content> files, String text) {
    public static final String SUMMARY = "summary.json";

    /** A summary's opening keys. */
    public static Map<String, Object> header(Park park) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("format", 1);
        summary.put("name", park.name());
        summary.put("currency", park.currency());
        return summary;
    }

    public Results withFile(String name, Content content) {
        Map<String, Content> more = new LinkedHashMap<>(files);
        more.put(name, content);
        return new Results(summary, more, text);
    }

    /** The summary comes last, so that whoever finds it finds the rest. */
    Map<String, Content> allFiles() {
        return withFile(SUMMARY, Content.of(Json.pretty(summary))).files;
    }
}
