package parksim.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import parksim.input.text.Problems;
import parksim.input.text.Range;
import parksim.input.yaml.Schema;
import parksim.input.yaml.Value;

class SchemaTest {
    private static final JsonSchema MODEL = validator("model");
    private static final JsonSchema SCENARIO = validator("scenario");
    /** A key followed by its meaning, which unlike a complaint begins with a capital. */
    private static final Pattern DECLARATION = Pattern.compile("[(,]\\s*\"([a-z]\\w*)\",\\s*\"([A-Z][^\"]* [^\"]*)\"");

    private static JsonSchema validator(String kind) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(DeclaredKeys.schema(kind));
    }

    private static Set<ValidationMessage> mistakes(JsonSchema schema, String yaml) {
        Object tree =
                new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
        return schema.validate(new ObjectMapper().<JsonNode>valueToTree(tree));
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"models", "scenarios", "src/main/resources/parksim/starter", "src/test/resources/every-key"})
    void bundledFilesAreAccepted(String folder) throws IOException {
        assertThat(files(folder, ".yaml")).isNotEmpty().allSatisfy(file -> {
            JsonSchema schema = folder.equals("models") || file.endsWith("model.yaml") ? MODEL : SCENARIO;
            assertThat(mistakes(schema, Files.readString(file)))
                    .as(file.toString())
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            storages: {s: {bus: b, capacity: 1}}                | additionalProperties
            storages: {s: {bus: b, charge_efficiency: 90}}      | maximum
            storages: {s: {bus: b, end: full}}                  | enum
            storages: {s: {capacity_kwh: 1}}                    | required
            machines: {m: {priority: 1.5}}                      | type
            workshops: {w: {cycle: 0}}                          | exclusiveMinimum
            loads: {l: {bus: b, kw: {daily: [1, -1]}}}          | minimum
            loads: {l: {bus: b, kw: {file: a.csv, gaps: skip}}} | enum
            """)
    void aMistakeIsRejectedInAModelAndInline(String model, String keyword) {
        assertThat(mistakes(MODEL, model))
                .extracting(ValidationMessage::getType)
                .contains(keyword);
        assertThat(mistakes(SCENARIO, "{horizon: 1h, model: {" + model + "}}"))
                .extracting(ValidationMessage::getType)
                .contains(keyword);
    }

    @Test
    void onlyChangesMayLeaveOutOrRemoveKeys() {
        String changes = "storages: {s: {capacity_kwh: 1, min_kwh: null}}";
        assertThat(mistakes(MODEL, changes)).isNotEmpty();
        assertThat(mistakes(MODEL, "{extend: a.yaml, " + changes + "}")).isEmpty();
        assertThat(mistakes(SCENARIO, "{extend: a.yaml, model: {" + changes + "}}"))
                .isEmpty();
        assertThat(mistakes(SCENARIO, "{horizon: 1h, model: {extend: a.yaml, " + changes + "}}"))
                .isEmpty();
        assertThat(mistakes(SCENARIO, "{extend: a.yaml, horizn: 1h}")).isNotEmpty();
    }

    @Test
    void aKeyHasItsMeaningUnitRangeAndDefault() {
        JsonNode wind = DeclaredKeys.schema("model")
                .at("/properties/renewables/additionalProperties/properties/wind/properties");
        assertThat(wind.at("/cut_in_m_s/description").asText()).isEqualTo("Where it starts (m/s).");
        assertThat(wind.at("/cut_in_m_s/anyOf/0/maximum").asInt()).isEqualTo(100);
        assertThat(wind.at("/cut_in_m_s/default").asInt()).isEqualTo(3);
        assertThat(wind.get("hub_height_m").has("default")).isFalse();
    }

    @Test
    void aTypeMayContainItself() {
        Map<String, Object> json =
                Schema.of(f -> sum(f.get("total", "A sum")), new Problems()).json("sums");
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(new ObjectMapper().<JsonNode>valueToTree(json));
        assertThat(mistakes(schema, "total: [1, [0, [1]]]")).isEmpty();
        assertThat(mistakes(schema, "total: [1, [0, [2]]]")).isNotEmpty();
    }

    private static double sum(Value value) {
        return value.common("sum", 0.0, given -> given.form(given.isList(), () -> given.items().stream()
                        .mapToDouble(SchemaTest::sum)
                        .sum())
                .orElseGet(() -> given.number(Range.SHARE, 0)));
    }

    @Test
    void everyKeyHasAType() {
        assertThat(DeclaredKeys.all())
                .filteredOn(key -> key.getValue().toString().contains("\"anyOf\":[]"))
                .extracting(Map.Entry::getKey)
                .as("keys that are read only behind an if, or hold one; use Value.form")
                .isEmpty();
    }

    @Test
    void everyDeclarationReachesTheSchema() throws IOException {
        Set<String> described = DeclaredKeys.all().stream()
                .map(key ->
                        key.getKey() + ": " + key.getValue().path("description").asText())
                .collect(Collectors.toSet());
        List<String> declared = new ArrayList<>();
        for (Path file : files("src/main/java/parksim/input", ".java")) {
            DECLARATION
                    .matcher(Files.readString(file))
                    .results()
                    .forEach(key -> declared.add(key.group(1) + ": " + key.group(2)));
        }
        assertThat(declared)
                .hasSizeGreaterThan(150)
                .filteredOn(key -> described.stream().noneMatch(text -> text.startsWith(key)))
                .as("keys that are declared behind an if; use Value.form")
                .isEmpty();
    }

    @Test
    void aSettingReachesEveryKeyOfTheModel() {
        assertThat(DeclaredKeys.schema("model").get("properties").properties())
                .extracting(Map.Entry::getKey)
                .filteredOn(key -> !Set.of("format", "extend").contains(key))
                .containsExactlyInAnyOrderElementsOf(ScenarioTree.MODEL_KEYS);
    }
}
