package parksim.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import parksim.Cli;
import parksim.Sketch;
import parksim.model.Ticks;

class SweepTest {
    @TempDir
    Path out;

    @Test
    void aSweepRanksElementsAndFindsTheLongestOutageSurvived() {
        Sketch sketch = Sketch.of(
                "horizon: 12h",
                Sketch.GRID
                        + """
                machines: {M: {}, spare: {}}
                jobs: {A: {due: 9h, quantity: 5, steps: [{machines: {M: {time: 6h}}}]}}
                loads: {site: {bus: power, kw: 10}}
                """);
        Cli.succeed(
                "study",
                sketch.file(),
                "--sweep",
                "--starts",
                "0h:8h:4h",
                "--durations",
                "2h,7h",
                "--pairs",
                "--out",
                out);
        assertThat(out.resolve("ranking.csv"))
                .content()
                .containsSubsequence(
                        "\ngrid + M,5,",
                        "\nM,5,",
                        "\ngrid,0,0,70,0,6,0,0,0,0,1,0 4 8,0,0,2026-01-05T00:00\n",
                        "\nspare,0,0,0,0,6,6,0,12,,1,0 4 8,0 4 8,0,\n")
                .contains("\nM,5,7,0,0,6,4,0,3,0,1,0 4 8,0 4 8,0,2026-01-05T00:00\n");
        assertThat(out.resolve("sweep.csv")).content().contains("\nM,4,2,1,0,2,0,0,1,");
    }

    @Test
    void workWithStandbyIsPlayedOnPastTheHorizon() {
        Sketch sketch = Sketch.of(
                "horizon: 3h",
                Sketch.GRID
                        + """
        machines: {M: {standby_kw: {power: 5}}}
        jobs: {A: {steps: [{machines: {M: {time: 2h}}}]}}
        """);
        Cli.succeed(
                "study",
                sketch.file(),
                "--sweep",
                "--targets",
                "M",
                "--starts",
                "1h",
                "--durations",
                "2h",
                "--out",
                out);
        assertThat(Cli.figure(out, "ranking.0.delay_h")).isEqualTo(2);
    }

    @Test
    void theLongestOutageIsTheTightestJobsSlackToTheMinute() {
        Sketch sketch = Sketch.of(
                "horizon: 48h",
                """
            machines: {M: {}}
            jobs:
              easy: {release: 7h, due: 20h, steps: [{machines: {M: {time: 1h}}}]}
              tight: {release: 31h, due: 1957min, steps: [{machines: {M: {time: 1h}}}]}
            """);
        assertThat(Cli.succeed("study", sketch.file(), "--sweep", "--out", out).out())
                .contains("37 min", "Tue 07:00");
        assertThat(out.resolve("ranking.csv")).content().contains(",31,1,7 31,7 31,0,2026-01-06T07:00\n");
    }

    @Test
    void theWorstOutageMayEndWithAPeak() {
        // A store of 105 kWh carries the hour of 100 kW, and half of the hour of 10 kW before it.
        OutageSearch search = new OutageSearch(
                3 * Ticks.HOUR,
                (from, to) -> 10 * overlap(from, to, 0) + 100 * overlap(from, to, 1) <= 105 * Ticks.HOUR);
        assertThat(search.overLikeliest(List.of(Ticks.HOUR, 0L), List.of(2 * Ticks.HOUR))
                        .hours())
                .isEqualTo(1.5);
    }

    private static long overlap(long from, long to, int hour) {
        return Math.max(0, Math.min(to, (hour + 1) * Ticks.HOUR) - Math.max(from, hour * Ticks.HOUR));
    }

    @Test
    void aParkWithoutProductionIsJudgedByItsLoads() {
        Sketch sketch = Sketch.of("horizon: 2h", Sketch.GRID + "loads: {site: {bus: power, kw: 10}}");
        assertThat(Cli.succeed(
                                "study",
                                sketch.file(),
                                "--set",
                                "markets.grid.max_buy_kw=5",
                                "--replications",
                                3,
                                "--out",
                                out)
                        .out())
                .contains("Critical loads served in 0%")
                .doesNotContain("On time");
        assertThat(Cli.succeed("study", sketch.file(), "--sweep", "--out", out).out())
                .contains("Critical loads are served through 0 of 2", "worst case of  unserved (kWh)")
                .doesNotContain("lost output", "delay");
        assertThat(out.resolve("report.html")).content().contains("Can cut critical loads");
    }

    @Test
    void aSweepsDelayIsThatOfTheWorstJobAlsoPastTheHorizon() {
        Sketch sketch = Sketch.of(
                "horizon: 10h",
                Sketch.GRID
                        + """
        machines: {M: {}, N: {}}
        jobs:
          short: {steps: [{machines: {M: {time: 2h}}}]}
          long: {steps: [{machines: {N: {time: 6h, kw: {power: 1}}}}, {machines: {N: {time: 3h}}}]}
        """);
        Cli.succeed("study", sketch.file(), "--sweep", "--starts", "1h", "--durations", "5h", "--out", out);
        assertThat(out.resolve("sweep.csv"))
                .content()
                .contains("\nM,1,5,1,0,5,", "\nN,1,5,1,1,5,", "\ngrid,1,5,1,1,5,");
    }
}
