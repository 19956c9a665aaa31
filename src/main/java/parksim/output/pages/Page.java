package parksim.output.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import parksim.output.format.Json;

/**
 * What report.html shows. Java supplies data only; the page's own scripts draw it.
 *
 * @param good whether the verdict is good news
 * @param run a run's timeline, violations and flows; empty on other pages
 * @param remarks how the figures are to be read
 */
public record Page(
        String title,
        String verdict,
        boolean good,
        List<Card> cards,
        List<Section> sections,
        Map<String, Object> run,
        List<String> remarks,
        List<String> warnings) {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SCRIPTS =
            List.of("basics.js", "panels.js", "timeline.js", "production.js", "energy.js", "main.js");

    /** A key figure, with its path in summary.json where it has one. */
    public record Card(String label, double value, String unit, String path) {}

    /** Panels under a heading. Those of a {@code leading} section come before a run's timeline. */
    public record Section(String title, boolean leading, List<Panel> panels) {}

    public Page(
            String title,
            String verdict,
            boolean good,
            List<Card> cards,
            List<Section> sections,
            Map<String, Object> run) {
        this(title, verdict, good, cards, sections, run, List.of(), List.of());
    }

    public Page withRemark(String remark) {
        return new Page(
                title,
                verdict,
                good,
                cards,
                sections,
                run,
                Stream.concat(remarks.stream(), Stream.of(remark)).toList(),
                warnings);
    }

    public Page withWarnings(List<String> all) {
        return new Page(title, verdict, good, cards, sections, run, remarks, all);
    }

    public Page with(Section section) {
        return new Page(
                title,
                verdict,
                good,
                cards,
                Stream.concat(sections.stream(), Stream.of(section)).toList(),
                run,
                remarks,
                warnings);
    }

    public Page withCards(Card... more) {
        return new Page(
                title,
                verdict,
                good,
                Stream.concat(cards.stream(), Stream.of(more)).toList(),
                sections,
                run,
                remarks,
                warnings);
    }

    public Page withVerdict(String other, boolean isGood) {
        return new Page(title, other, isGood, cards, sections, run, remarks, warnings);
    }

    public void writeTo(Writer out) throws IOException {
        String[] parts = resource("/parksim/report/page.html").split("<!-- (style|scripts) -->", -1);
        out.append(parts[0])
                .append("<style>\n")
                .append(resource("/parksim/report/page.css"))
                .append("</style>")
                .append(parts[1]);
        // With every < escaped, no name can end the script or open a comment.
        out.append("<script type=\"application/json\" id=\"data\">")
                .append(Json.compact(data()).replace("<", "\\u003c"))
                .append("</script>\n");
        out.append("<script>\n").append(resource(ECHARTS)).append("\n</script>\n");
        for (String script : SCRIPTS) {
            out.append("<script>\n")
                    .append(resource("/parksim/report/" + script))
                    .append("</script>\n");
        }
        out.append(parts[2]);
    }

    private Map<String, Object> data() {
        return Json.object(
                "title",
                title,
                "verdict",
                verdict,
                "good",
                good,
                "remarks",
                remarks,
                "warnings",
                warnings,
                "run",
                run,
                "cards",
                cards.stream()
                        .map(card -> Json.object(
                                "label", card.label, "value", card.value, "unit", card.unit, "path", card.path))
                        .toList(),
                "sections",
                sections.stream()
                        .filter(section -> !section.panels.isEmpty())
                        .map(section -> Json.object(
                                "title",
                                section.title,
                                "leading",
                                section.leading,
                                "panels",
                                section.panels.stream().map(Panel::data).toList()))
                        .toList());
    }

    private static String resource(String name) throws IOException {
        try (InputStream bytes = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(bytes.readAllBytes(), UTF_8);
        }
    }
}
