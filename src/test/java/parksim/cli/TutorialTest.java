package parksim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parksim.Cli;

class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)(?: title=(\\S+))?\n(.*?)```");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"tutorial,8", "guides/planners-week,5", "guides/energy-bill,5", "guides/fault-study,4"})
    void everyCommandPrintsWhatThePageShows(String page, int expected) throws IOException {
        Files.copy(Path.of("examples/guides/meter.csv"), folder.resolve("meter.csv"));
        int commands = 0;
        for (Matcher block = BLOCK.matcher(Files.readString(Path.of("docs", page + ".md"))); block.find(); ) {
            if (block.group(2) != null) {
                Files.writeString(folder.resolve(block.group(2)), block.group(3));
                continue;
            }
            for (String call : block.group(3).substring("$ parksim ".length()).split("\\$ parksim ", -1)) {
                List<String> lines = call.lines().toList();
                Cli result = Cli.call(arguments(lines.get(0)));
                assertThat(result.status()).as(result.err()).isEqualTo(call.contains("does not hold") ? 1 : 0);
                assertThat(result.err()).doesNotContain("warning");
                assertThat(spaced(result.out().replace(folder + File.separator, "")))
                        .contains(
                                lines.stream().skip(1).map(TutorialTest::spaced).toList());
                commands++;
            }
        }
        assertThat(commands).isEqualTo(expected);
    }

    /** A table's columns are as wide as the paths in it. */
    private static String spaced(String text) {
        return text.replaceAll(" +", " ");
    }

    /** As if it were called in the folder. */
    private Object[] arguments(String line) {
        List<String> words = WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .toList();
        Path out = folder.resolve("results")
                .resolve(words.get(1).replaceFirst("\\..*", ""))
                .resolve(words.get(0));
        return Stream.concat(
                        words.stream().map(word -> word.matches("[\\w/]+\\.(yaml|csv)") ? folder.resolve(word) : word),
                        words.get(0).equals("describe") ? Stream.empty() : Stream.of("--out", out))
                .toArray();
    }
}
