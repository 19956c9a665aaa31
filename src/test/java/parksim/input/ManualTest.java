package parksim.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual to the keys that the readers declare. */
class ManualTest {
    /** Its tables list the keys of results. */
    private static final Path RESULTS = Path.of("docs/results.md");

    private final Set<String> declared =
            DeclaredKeys.all().stream().map(Map.Entry::getKey).collect(Collectors.toSet());

    private static List<String> lines() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            for (Path page : files.filter(file -> file.toString().endsWith(".md") && !file.equals(RESULTS))
                    .toList()) {
                lines.addAll(Files.readAllLines(page));
                lines.add("");
            }
        }
        return lines;
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    private static Stream<String> code(String text) {
        return found("`([^`]+)`", text);
    }

    private static Stream<String> words(String code) {
        return found("\\b([a-z][a-z0-9_]*)\\b", code);
    }

    @Test
    void everyKeyIsMentioned() throws IOException {
        Set<String> missing = new TreeSet<>(declared);
        lines().stream().flatMap(ManualTest::code).flatMap(ManualTest::words).forEach(missing::remove);
        assertThat(missing).as("keys that docs/ does not mention in backticks").isEmpty();
    }

    @Test
    void theKeysInReferenceTablesExist() throws IOException {
        Set<String> listed = new TreeSet<>();
        String header = "";
        for (String line : lines()) {
            header = !line.startsWith("|") ? "" : header.isEmpty() ? line : header;
            String[] cells = line.split("\\|", -1);
            if (header.matches("\\| (section|[^|]*\\bkey\\b[^|]*) \\|.*")) {
                code(cells[1]).flatMap(ManualTest::words).forEach(listed::add);
            }
            if (header.startsWith("| section | keys |")) {
                code(cells[2]).flatMap(code -> found("^([a-z]\\w*)", code)).forEach(listed::add);
            }
        }
        assertThat(listed).hasSizeGreaterThan(100);
        listed.removeAll(declared);
        assertThat(listed)
                .as("keys in the tables of docs/ that no reader declares")
                .isEmpty();
    }
}
