package parksim.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import parksim.input.factory.BareFactoryTable;
import parksim.input.series.BareSeries;
import parksim.input.series.SeriesNote;
import parksim.input.series.TableKeys;
import parksim.input.table.Table;
import parksim.input.text.BadInputException;
import parksim.input.text.Finding;
import parksim.input.text.Problems;
import parksim.input.text.Spelling;
import parksim.input.text.TextFile;
import parksim.input.time.TimedTable;
import parksim.input.weather.WeatherReader;
import parksim.input.yaml.FlowText;
import parksim.input.yaml.Node;
import parksim.input.yaml.Value;
import parksim.input.yaml.YamlFile;
import parksim.output.Description;
import parksim.output.FileDescription;
import parksim.output.SeriesReading;

/** Shows how a table is read that no scenario names yet, with the line of YAML that would use it. */
public final class DescribeFile {
    private static final Pattern TABLE =
            Pattern.compile(".*\\.(csv|tsv|txt|tab|dat|xls[xm]?|epw|fjs|nem12|\\d+)", Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final Problems problems = new Problems();
    private final Node.Entries keys;

    private DescribeFile(Path file, List<String> settings) {
        this.file = file;
        // A path is relative to the file that names it, which here is the table itself.
        Node tree =
                new Node.Entries(file, 0, Map.of("file", new Node.Scalar(file, 0, String.valueOf(file.getFileName()))));
        for (String setting : settings) {
            tree = with((Node.Entries) tree, setting);
        }
        keys = (Node.Entries) tree;
    }

    /** By its name, unless it begins like a scenario. */
    public static boolean isTable(Path file) {
        if (!TABLE.matcher(file.toString()).matches()) {
            return false;
        }
        Problems ignored = new Problems();
        return !ignored.attempt(() -> new String(TextFile.bytes(file, ignored), UTF_8), "")
                .lines()
                .limit(50)
                .anyMatch(line -> line.matches("(horizon|extend): .*|model:( .*\\.ya?ml)?"));
    }

    /**
     * Throws {@link BadInputException} if nothing of the file can be read.
     *
     * @param settings keys of {@code {file: ...}}, each like {@code unit=MW} or {@code where.Node=A}
     */
    public static FileDescription of(Path file, List<String> settings) {
        return new DescribeFile(file, settings).describe();
    }

    /** A scenario's series, as {@code describe} shows it. */
    public static Description.Line line(SeriesNote note) {
        return new Description.Line(
                note.path(), note.source(), note.unit(), note.zone(), note.series(), facts(note.findings()));
    }

    private static List<SeriesReading.Fact> facts(Map<String, Finding<String>> findings) {
        return findings.entrySet().stream()
                .map(finding -> new SeriesReading.Fact(
                        finding.getKey(),
                        finding.getValue().value(),
                        finding.getValue().source()))
                .toList();
    }

    private Node.Entries with(Node.Entries tree, String setting) {
        String[] parts = setting.split("=", 2);
        if (parts.length < 2) {
            throw BadInputException.at(file, 0, Spelling.quote(setting) + " has no value; write it like unit=MW");
        }
        String[] path = parts[0].strip().split("\\.", 2);
        // A header may hold brackets and colons, which are no YAML here.
        Node value = parts[1].matches("[\\[{'\"].*")
                ? YamlFile.parse(file, parts[1], problems).onLine(0)
                : new Node.Scalar(file, 0, parts[1]);
        Node.Entries inner =
                tree.entries().get(path[0]) instanceof Node.Entries map ? map : new Node.Entries(file, 0, Map.of());
        return tree.with(path[0], path.length == 1 ? value : inner.with(path[1], value));
    }

    private FileDescription describe() {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".fjs")) {
            return whole("jobs", BareFactoryTable.ofShop(file, problems).overview(), "jobs: " + yaml(keys), List.of());
        }
        Table table = Table.read(file, TableKeys.optionsOf(Value.root(keys, problems)), problems);
        Optional<BareFactoryTable> factory = BareFactoryTable.of(table, problems);
        if (factory.isPresent()) {
            return factory(factory.get());
        }
        if (!keys.entries().containsKey("column") && WeatherReader.isWeather(table, BareSeries.ANY_TIME)) {
            String text =
                    Value.root(keys, problems).read(fields -> WeatherReader.describe(fields, BareSeries.ANY_TIME));
            return whole(
                    "weather",
                    text.replace("UTC, from " + TimedTable.SITE, "that of " + TimedTable.SITE)
                            .lines()
                            .toList(),
                    "weather: " + yaml(keys),
                    List.of());
        }
        return series(BareSeries.of(keys, problems));
    }

    private FileDescription factory(BareFactoryTable table) {
        Map<String, Node> columns = new LinkedHashMap<>();
        table.columns().forEach((name, header) -> columns.put(name, new Node.Scalar(file, 0, header)));
        Node.Entries own = columns.isEmpty() ? keys : keys.with("columns", new Node.Entries(file, 0, columns));
        String value = table.kind().equals("plan") ? FlowText.of(path()) : yaml(own);
        return whole(table.kind(), table.overview(), table.kind() + ": " + value, table.dueCandidates());
    }

    private FileDescription whole(String kind, List<String> overview, String yaml, List<String> dueCandidates) {
        problems.throwIfAny();
        return new FileDescription(
                path(),
                kind,
                overview,
                List.of(new FileDescription.Use("", yaml, null, "")),
                problems.warnings(),
                dueCandidates);
    }

    private FileDescription series(BareSeries.Contents contents) {
        if (contents.columns().stream().allMatch(column -> column.note() == null)) {
            throw new BadInputException(contents.columns().stream()
                    .map(BareSeries.Column::refusal)
                    .distinct()
                    .collect(Collectors.joining("\n")));
        }
        List<String> overview = new ArrayList<>(List.of(
                contents.period() + (contents.layout().isEmpty() ? "" : ", in the layout of " + contents.layout())));
        contents.choices()
                .forEach((column, cells) -> overview.add("It has several series, of which the first is shown; for "
                        + Spelling.quote(column) + " in 'where', " + Spelling.list(cells)));
        if (contents.more() > 0) {
            overview.add("Of its columns, " + contents.more() + " more are shown only by --set column=NAME.");
        }
        return new FileDescription(
                path(),
                "series",
                overview,
                contents.columns().stream().map(this::use).toList(),
                problems.warnings(),
                List.of());
    }

    private FileDescription.Use use(BareSeries.Column column) {
        String key =
                switch (column.quantity()) {
                    case POWER -> "kw";
                    case PRICE -> "buy_price";
                    case INTENSITY -> "co2_kg_per_kwh";
                    case SHARE, RATIO -> "available";
                };
        SeriesNote note = column.note();
        SeriesReading reading = note == null
                ? null
                : new SeriesReading(
                        facts(note.findings()).stream()
                                .map(fact -> fact.source().equals(TimedTable.SITE)
                                        ? new SeriesReading.Fact(fact.what(), "the model's", fact.source())
                                        : fact)
                                .toList(),
                        note.series(),
                        column.firstDay());
        return new FileDescription.Use(column.header(), key + ": " + yaml(column.keys()), reading, column.refusal());
    }

    private String path() {
        return file.toString().replace('\\', '/');
    }

    private String yaml(Node.Entries own) {
        return FlowText.of(own.with("file", new Node.Scalar(file, 0, path())));
    }
}
