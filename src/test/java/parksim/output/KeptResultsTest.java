package parksim.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parksim.Cli;
import parksim.Sketch;
import parksim.api.Parksim;
import parksim.app.Inputs;
import parksim.app.Invocation;
import parksim.input.Loaded;
import parksim.output.files.Digest;
import parksim.output.files.Results;
import parksim.solver.EngineChoice;

class KeptResultsTest {
    private final Sketch press = Sketch.of(
                    "horizon: 4h\nplan: plan.csv",
                    Sketch.GRID
                            + """
            machines: {M: {}}
            jobs: {A: {steps: [{machines: {M: {time: 2h, kw: {power: 10}}}}]}}
            """)
            .with("plan.csv", "resource,job,step\nM,A,1");

    @TempDir
    Path out;

    @Test
    void otherWorkSetsResultsAsideAndTheSameWorkDoesNot() throws IOException {
        Cli.succeed("run", press.file(), "--out", out);
        Map<String, String> first = Cli.files(out);
        assertThat(Cli.succeed("run", press.path("scenario.yaml").toAbsolutePath(), "--threads", 1, "--out", out)
                        .err())
                .doesNotContain("set aside");
        assertThat(Cli.files(out)).isEqualTo(first);
        assertThat(Cli.succeed("run", press.file(), "--set", "markets.grid.buy_price=2", "--out", out)
                        .err())
                .contains("set aside in " + out.resolve(".parksim-earlier/1"))
                .doesNotContain("warning");
        assertThat(Cli.files(out.resolve(".parksim-earlier/1"))).isEqualTo(first);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(40);
    }

    @Test
    void theLibraryKeepsTheLatestTenAndUsersFiles() throws IOException {
        List<String> remarks = new ArrayList<>();
        for (int seed = 1; seed <= 13; seed++) {
            Parksim.load(Path.of(press.file())).withSeed(seed).run().writeTo(out, remarks::add);
            if (seed == 2) {
                Files.writeString(out.resolve(".parksim-earlier/1/notes.txt"), "mine");
            }
        }
        assertThat(remarks).hasSize(12);
        assertThat(Cli.files(out.resolve(".parksim-earlier"))).hasSize(11).doesNotContainKey("2");
        assertThat(Cli.files(out.resolve(".parksim-earlier/1"))).containsOnlyKeys("notes.txt");
    }

    @Test
    void aScheduleLeavesThePlanThatTheScenarioNames() {
        Cli call = Cli.call("schedule", press.file(), "--out", press.path(""));
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("would overwrite the input", "plan.csv");
        assertThat(press.path("plan.csv")).hasContent("resource,job,step\nM,A,1");
    }

    @Test
    void anInputNamedLikeTheTableOfJobsStays() {
        String jobs = "job,step,machine,time\nA,1,M,2";
        Sketch shop = Sketch.of("horizon: 4h", "jobs: {file: jobs.csv}").with("jobs.csv", jobs);
        Cli call = Cli.call("run", shop.file(), "--out", shop.path(""));
        assertThat(call.status()).isZero();
        assertThat(call.err()).contains("the result jobs.csv is left out");
        assertThat(shop.path("jobs.csv")).hasContent(jobs);
        assertThat(shop.path("operations.csv")).exists();
    }

    @Test
    void theProvenanceHasDigestsAndNoPathOfThisMachine() throws IOException {
        Path plan = press.path("plan.csv").toAbsolutePath();
        Cli.succeed("run", press.file(), "--seed", 7, "--set", "plan=" + plan, "--out", out);
        assertThat(out.resolve("provenance.json"))
                .content()
                .contains(
                        "\"command\": \"run\"",
                        "\"seed\": 7",
                        "\"plan=plan.csv\"",
                        "\"file\": \"model.yaml\"",
                        Digest.of(plan))
                .doesNotContain("sketch", "--out");
    }

    @Test
    void aSearchThatHeardTheStopSaysSo() throws IOException {
        Loaded loaded = press.load();
        Invocation call =
                new Invocation(new Invocation.Request("size", List.of(), 1, EngineChoice.AUTO, Map.of(), List.of()));
        call.read(Inputs.of(Path.of(press.file()), List.of(), loaded));
        Results bare = RunOutput.of(press.run());
        BooleanSupplier stop = call.noticing(() -> true);
        assertThat(call.complete(bare).summary()).containsEntry("cut_short", false);
        assertThat(stop.getAsBoolean()).isTrue();
        Results cut = call.complete(bare);
        assertThat(cut.summary()).containsEntry("cut_short", true);
        assertThat(List.of(cut.text(), cut.page().get().verdict()))
                .allMatch(text -> text.startsWith("The search was interrupted"));
    }

    @Test
    void badOutputPathsAreRefusedAsBadInput() {
        Path underAFile = press.path("plan.csv/x");
        assertThat(Cli.call("run", press.file(), "--out", underAFile).status()).isEqualTo(2);
        assertThat(Cli.call("run", press.file(), "--out", out.resolve("n".repeat(300)))
                        .status())
                .isEqualTo(2);
        assertThat(Cli.call("run", press.file(), "--export-lp", underAFile, "--out", out)
                        .status())
                .isEqualTo(2);
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void anExportLeavesTheScenarioAndHasNamesThatSolversRead() {
        Sketch sketch = Sketch.of(
                "horizon: 1h",
                "buses: {power: {}}\nmarkets: {infeed: {bus: power, buy_price: 1}, 电网: {bus: power, buy_price: 2}}");
        Cli.succeed("dispatch", "--export-lp", sketch.file(), "--out", out);
        assertThat(out.resolve("dispatch.lp"))
                .content(UTF_8)
                .contains(" _infeed_")
                .doesNotContain(" infeed")
                .containsPattern("\\\\ x\\d+_\\w+ is 电网 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "check", "dispatch", "schedule", "study"})
    void warningsReachStderrTheSummaryAndThePage(String command) {
        press.with(
                "scenario.yaml", "format: 1\nmodel: model.yaml\nhorizon: 4h\nfaults: [{target: M, at: 9h, for: 1h}]");
        assertThat(Cli.succeed(command, press.file(), "--out", out).err())
                .contains("warning: " + press.file() + ":4: faults");
        assertThat(List.of("summary.json", "report.html"))
                .allSatisfy(file -> assertThat(out.resolve(file)).content(UTF_8).contains("\"scenario.yaml:4: faults"));
    }
}
