package parksim.output.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import parksim.output.format.Json;

/** Puts a page together as one file, with its styles, data and scripts inside. */
public final class Html {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> DRAWING = List.of(
            "page.css",
            "park.css",
            "basics.js",
            "clock.js",
            "panels.js",
            "timeline.js",
            "orders.js",
            "production.js",
            "energy.js",
            "layout.js",
            "moment.js",
            "park.js",
            "page.js");
    private static final List<String> WORKBENCH = List.of(
            "workbench.css",
            "server.js",
            "changes.js",
            "comparison.js",
            "fields.js",
            "faults.js",
            "plan.js",
            "gantt.js",
            "values.js",
            "files.js",
            "tasks.js",
            "workbench.js");

    private Html() {}

    static void report(Map<String, Object> data, Writer out) throws IOException {
        // With every < escaped, no name can end the script or open a comment.
        String json = "<script type=\"application/json\" id=\"data\">"
                + Json.compact(data).replace("<", "\\u003c") + "</script>\n";
        write(
                "report/page.html",
                json,
                Stream.concat(in("report", DRAWING), Stream.of("report/main.js"))
                        .toList(),
                out);
    }

    public static String workbench() throws IOException {
        StringWriter out = new StringWriter();
        write(
                "workbench/workbench.html",
                "",
                Stream.concat(in("report", DRAWING), in("workbench", WORKBENCH)).toList(),
                out);
        return out.toString();
    }

    private static Stream<String> in(String folder, List<String> names) {
        return names.stream().map(name -> folder + "/" + name);
    }

    private static void write(String frame, String data, List<String> files, Writer out) throws IOException {
        String[] parts = resource("/parksim/" + frame).split("<!-- (style|scripts) -->", -1);
        out.append(parts[0]);
        inline("style", ".css", files, out);
        out.append(parts[1])
                .append(data)
                .append("<script>\n")
                .append(resource(ECHARTS))
                .append("\n</script>\n");
        inline("script", ".js", files, out);
        out.append(parts[2]);
    }

    private static void inline(String tag, String ending, List<String> files, Writer out) throws IOException {
        for (String file : files) {
            if (file.endsWith(ending)) {
                out.append("<" + tag + ">\n")
                        .append(resource("/parksim/" + file))
                        .append("</" + tag + ">\n");
            }
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream bytes = requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), UTF_8);
        }
    }
}
