package parksim.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.output.files.Provenance;
import parksim.output.files.ResultFolder;
import parksim.study.Experiment;
import parksim.study.RowFile;

class SavedRowsTest {
    @TempDir
    Path out;

    private final List<String> warnings = new ArrayList<>();

    private RowFile open(Path folder, long seed, String digest, boolean resume) throws IOException {
        Provenance origin = new Provenance(
                "study",
                List.of("s.yaml"),
                seed,
                "auto",
                Map.of(),
                List.of(),
                List.of(new Provenance.Input("s.yaml", digest)));
        return new SavedRows(new ResultFolder(folder, List.of(), warnings::add), origin, resume, warnings::add)
                .open(List.of(), Map.of());
    }

    @Test
    void resumingSaysWhatChangedAndForgettingToLosesNothing() throws IOException {
        try (RowFile rows = open(out, 1, "aa", false)) {
            rows.append(new Experiment.Row(0, new double[] {7}, "", List.of("one", "two")));
        }
        assertThatThrownBy(() -> open(out, 2, "bb", true))
                .hasMessageContaining("--seed was '1' and is '2'; the file s.yaml was edited");
        open(out, 1, "aa", false).close();
        Path aside = out.resolve(".parksim-earlier/1");
        assertThat(warnings).singleElement().asString().endsWith("--resume --out " + aside);
        try (RowFile rows = open(aside, 1, "aa", true)) {
            assertThat(rows.size()).isEqualTo(1);
            rows.forEach(row -> assertThat(row.warnings()).containsExactly("one", "two"));
        }
    }
}
