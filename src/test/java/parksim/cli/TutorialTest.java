package parksim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;

class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)(?: title=(\\S+))?\n(.*?)```");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    @Test
    void everyCommandPrintsWhatTheTutorialShows() throws IOException {
        int commands = 0;
        for (Matcher block = BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md"))); block.find(); ) {
            if (block.group(2) != null) {
                Files.writeString(folder.resolve(block.group(2)), block.group(3));
                continue;
            }
            for (String call : block.group(3).substring("$ parksim ".length()).split("\\$ parksim ", -1)) {
                List<String> lines = call.lines().toList();
                Cli result = Cli.call(arguments(lines.get(0), commands++));
                assertThat(result.status()).as(result.err()).isEqualTo(call.contains("does not hold") ? 1 : 0);
                assertThat(result.out()).contains(lines.subList(1, lines.size()));
            }
        }
        assertThat(commands).isEqualTo(8);
    }

    private Object[] arguments(String line, int number) {
        Stream<Object> words = WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .map(word -> word.matches("\\w+\\.(yaml|csv)") ? folder.resolve(word) : word);
        return Stream.concat(words, Stream.of("--out", folder.resolve("out" + number)))
                .toArray();
    }
}
