package parksim.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual to the keys that the readers declare. */
class ManualTest {
    private static final String HEADER = "| key | unit | default | meaning |";
    private static final Set<String> SKIES = Set.of("sunny", "cloudy", "rainy");

    private final Map<String, List<JsonNode>> declared = DeclaredKeys.all().stream()
            .collect(Collectors.groupingBy(
                    Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));

    /** A line of a table of keys; the key is the last part of its path. */
    private record Row(String key, String fallback) {}

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md"), Path.of("CHANGELOG.md")),
                            files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<Row> rows() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Path page : pages()) {
            boolean ofKeys = false;
            for (String line : Files.readAllLines(page)) {
                ofKeys = line.equals(HEADER) || (ofKeys && line.startsWith("|"));
                if (ofKeys && line.startsWith("| `")) {
                    String[] cells = line.split("\\|", -1);
                    assertThat(cells).as(line).hasSize(6);
                    rows.add(new Row(cells[1].replaceAll("^ `(.*\\.)?|` $", ""), cells[3].strip()));
                }
            }
        }
        return rows;
    }

    @Test
    void eachKeyHasALineOfItsOwnAndEachLineAKey() throws IOException {
        Set<String> keys = new TreeSet<>(declared.keySet());
        keys.removeAll(SKIES);
        assertThat(rows().stream().map(Row::key).collect(Collectors.toSet())).containsExactlyInAnyOrderElementsOf(keys);
    }

    @Test
    void aDefaultThatIsAPlainValueIsOneThatAReaderDeclares() throws IOException {
        List<Row> plain = rows().stream()
                .filter(row -> row.fallback.matches("[\\d.]+h?|true|false"))
                .toList();
        assertThat(plain).hasSizeGreaterThan(80);
        assertThat(plain).allSatisfy(row -> {
            List<String> defaults = declared.get(row.key).stream()
                    .filter(schema -> schema.has("default"))
                    .map(schema -> schema.get("default").asText().replaceFirst("^0h$", "0"))
                    .toList();
            assertThat(defaults.isEmpty() || defaults.contains(row.fallback))
                    .as(row + " against " + defaults)
                    .isTrue();
        });
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (Matcher link =
                            Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)").matcher(Files.readString(page));
                    link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || !(link.group(2).isEmpty() || anchors(target).contains(link.group(2)))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
