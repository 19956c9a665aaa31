package parksim.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.output.files.ResultFolder;
import parksim.output.files.Results;
import parksim.output.format.Content;
import parksim.output.format.Json;
import parksim.output.pages.Page;

class ResultFolderTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private void publish(String name, Content content, Path... inputs) throws IOException {
        new ResultFolder(folder, List.of(inputs), warnings::add)
                .publish(new Results(
                        Json.object("of", name),
                        Map.of(name, content),
                        "",
                        () -> new Page("", "", true, List.of(), List.of(), Map.of())));
    }

    @Test
    void aFailureLeavesEarlierResultsAsTheyWere() throws IOException {
        publish("a.csv", Content.of("first"));
        Map<String, String> before = Cli.files(folder);
        assertThatThrownBy(() -> publish("a.csv", out -> {
                    out.write("half");
                    throw new IOException("disk full");
                }))
                .hasMessage("could not write " + folder.resolve("a.csv") + ": disk full");
        assertThat(Cli.files(folder)).isEqualTo(before);
    }

    @Test
    void staleResultsGoAndUsersFilesStay() throws IOException {
        publish("a.csv", Content.of("first"));
        Files.writeString(folder.resolve("notes.txt"), "mine");
        publish("b.csv", Content.of("second"));
        assertThat(Cli.files(folder))
                .containsOnlyKeys(".parksim", ".parksim-earlier", "b.csv", "notes.txt", "report.html", "summary.json");
        assertThat(Cli.files(folder.resolve(".parksim-earlier/1")))
                .containsOnlyKeys(".parksim", "a.csv", "report.html", "summary.json");
    }

    @Test
    void anEditedResultIsKeptAside() throws IOException {
        publish("a.csv", Content.of("first"));
        Files.writeString(folder.resolve("a.csv"), "edited");
        publish("a.csv", Content.of("second"));
        assertThat(Cli.files(folder)).containsEntry("a.csv", "second").containsEntry("a.kept1.csv", "edited");
        assertThat(warnings).hasSize(1);
    }

    @Test
    void anInputIsNeitherOverwrittenNorTidiedAway() throws IOException {
        Path own = Files.writeString(folder.resolve("weather.csv"), "mine");
        assertThatThrownBy(() -> publish("weather.csv", Content.of("x"), own))
                .hasMessageContaining("overwrite the input");
        publish("plan.csv", Content.of("rows"));
        publish("b.csv", Content.of("x"), folder.resolve("plan.csv"));
        assertThat(Cli.files(folder)).containsEntry("plan.csv", "rows").containsEntry("weather.csv", "mine");
    }
}
