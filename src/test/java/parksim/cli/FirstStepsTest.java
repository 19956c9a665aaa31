package parksim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;

class FirstStepsTest {
    @TempDir
    Path folder;

    @Test
    void theStarterHoldsAsItIsAndIsNeverOverwritten() throws IOException {
        Cli.succeed("init", folder);
        assertThat(Cli.succeed("describe", folder.resolve("scenario.yaml")).err())
                .isEmpty();
        Cli.succeed("check", folder.resolve("scenario.yaml"), "--out", folder.resolve("out"));
        assertThat(Cli.figure(folder.resolve("out"), "makespan_h")).isEqualTo(13.5 + 3);
        Files.writeString(folder.resolve("plan.csv"), "mine");
        Files.delete(folder.resolve("model.yaml"));
        assertThat(Cli.call("init", folder).status()).isEqualTo(2);
        assertThat(folder.resolve("plan.csv")).hasContent("mine");
        assertThat(folder.resolve("model.yaml")).doesNotExist();
    }

    @Test
    void everyBundledExampleIsWrittenWholeAndReadsWithoutAWarning() throws IOException {
        List<String> names = Cli.succeed("init", "--example").out().lines().toList();
        try (Stream<Path> files = Files.list(Path.of("scenarios"))) {
            assertThat(names).hasSize((int)
                    files.filter(file -> file.toString().endsWith(".yaml")).count());
        }
        for (String name : names) {
            Cli.succeed("init", folder.resolve(name), "--example", name);
            assertThat(Cli.succeed("describe", folder.resolve(name).resolve("scenario.yaml"))
                            .err())
                    .as(name)
                    .isEmpty();
        }
    }

    @Test
    void describeShowsEachSeriesAndWarnsOfSlips() {
        Sketch sketch = Sketch.of(
                        "horizon: 2h",
                        """
                buses: {power: {}, heat: {}, gas: {}}
                markets: {grid: {bus: power, buy_price: 0.2}, spot: {bus: power, buy_price: 210}, gas-main: {bus: gas, buy_price: 0.1}}
                loads: {rooms: {bus: heat, kw: {file: meter.csv}}}
                buffers: {spare: {}}
                workshops: {mill: {kw: {power: 5}}}
                """)
                .with("meter.csv", "time,load (MW)\n2026-01-05 00:00,1\n2026-01-05 01:00,3\n");
        Cli call = Cli.succeed("describe", sketch.file());
        assertThat(call.out()).containsPattern("loads.rooms.kw +1,000 +2,000 +3,000 +MW .*meter.csv");
        assertThat(call.err())
                .contains(
                        "'heat' is drawn from, but has no supply",
                        "'spare' is unused",
                        "markets.spot.buy_price reaches 210",
                        "several markets and no tariff")
                .hasLineCount(4);
    }

    @Test
    void completionKnowsTheCommandsAndTheirOptions() {
        assertThat(Cli.succeed("completion").out()).contains("_picocli_parksim_study", "--until-precision");
    }
}
