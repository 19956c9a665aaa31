package parksim.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static parksim.Sketch.timeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import parksim.Cli;
import parksim.RandomPark;
import parksim.Sketch;
import parksim.audit.Audit;
import parksim.cosim.CoSimulation;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.input.Loaded;
import parksim.model.Plan;
import parksim.model.Scenario;
import parksim.model.Ticks;
import parksim.search.Tools;
import parksim.search.Watch;
import parksim.search.Workers;
import parksim.solver.EngineChoice;

class ScheduleTest {
    private static final String TARIFF =
            """
            buses: {power: {carrier: electricity}}
            markets: {grid: {bus: power, buy_price: [5, 5, 1, 1, 9, 9, 2, 2]}}
            """;
    private static final String SHOP = TARIFF
            + """
            machines: {M: {}, N: {}}
            jobs:
              A: &job {steps: [{machines: {M: {time: 2h, kw: {power: 10}}, N: {time: 2h, kw: {power: 30}}}}]}
              B: *job
            """;
    private static final String MILL = TARIFF
            + """
            buffers: {pulp: {capacity: 2}, paper: {target: 3}}
            workshops:
              pulper: {makes: {pulp: 1}, kw: {power: 10}, min_level: 1}
              mill: {takes: {pulp: 1}, makes: {paper: 1}, kw: {power: 1}, min_level: 1}
            """;

    @TempDir
    Path out;

    private static Tools tools(int threads) {
        return new Tools(EngineChoice.AUTO, 1, new Workers(threads), Watch.NONE);
    }

    private static Scheduled schedule(String model, String... settings) {
        Loaded loaded = Sketch.of("horizon: 8h", model).set(settings).load();
        return Scheduled.find(loaded.scenario(), loaded.search(), false, tools(1));
    }

    private static double cost(String model, String... settings) {
        Scheduled scheduled = schedule(model, settings);
        assertThat(scheduled.obstacles()).isEmpty();
        return Math.rint(scheduled.replay().books().totalCost() * 1e4) / 1e4;
    }

    @ParameterizedTest
    @ValueSource(strings = {"search.method=ga", "search.method=milp"})
    void aCheapPlanIdlesThroughPeakPricesAsFarAsItsLimitsAllow(String method) {
        assertThat(cost(SHOP, method)).isEqualTo(20 + 40);
        assertThat(cost(SHOP, method, "search.deadline=4h")).isEqualTo(20 + 60);
        assertThat(cost(SHOP, method, "jobs.A.due=2h")).isEqualTo(100 + 20);
        assertThat(cost(SHOP, method, "jobs.A.release=3h", "jobs.B.release=3h")).isEqualTo(100 + 40);
        assertThat(cost(SHOP, method, "faults=[{target: M, at: 2h, for: 2h, announced: true}]"))
                .isEqualTo(60 + 40);
    }

    @Test
    void theShortestPlanOfAFlowShopIsJohnsons() {
        // Johnson's rule gives C, A, B, with the second machine idle only for C's first hour.
        Scheduled scheduled = schedule(
                """
                machines: {M: {}, N: {}}
                jobs:
                  A: {steps: [{machines: {M: {time: 3h}}}, {machines: {N: {time: 6h}}}]}
                  B: {steps: [{machines: {M: {time: 5h}}}, {machines: {N: {time: 2h}}}]}
                  C: {steps: [{machines: {M: {time: 1h}}}, {machines: {N: {time: 4h}}}]}
                """,
                "horizon=30h");
        assertThat(timeline(scheduled.replay(), "N")).isEqualTo("1-5 C, 5-11 A, 11-13 B");
    }

    @Test
    void machinesTakeTurnsWhereSupplyCannotCarryBoth() {
        Scheduled scheduled = schedule(SHOP, "search.minimise=makespan", "markets.grid.max_buy_kw=35");
        assertThat(scheduled.replay().violations()).isEmpty();
        assertThat(scheduled.replay().makespan()).isEqualTo(4 * Ticks.HOUR);
    }

    @Test
    void theParksCostFollowsItsOwnSupplyAndTheBillDoesNot() {
        String sun = "renewables.pv={bus: power, available_kw: [0, 0, 0, 0, 10, 10, 0, 0]}";
        assertThat(cost(SHOP, sun)).isEqualTo(20);
        assertThat(schedule(SHOP, sun, "search.minimise=bill").replay().books().bill())
                .isEqualTo(60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search.method=ga", "search.method=milp"})
    void workshopsKeepStoresTargetsAndRunLimits(String method) {
        // The pulper takes hours 2, 3 and 6, and the mill 3, 6 and 7.
        assertThat(cost(MILL, method)).isEqualTo(40 + 5);
        // One run of three, hours 1 to 3; the mill takes 2, 3 and 6.
        assertThat(cost(MILL, method, "workshops.pulper.min_run=3h")).isEqualTo(70 + 4);
        assertThat(schedule(MILL, method, "search.minimise=makespan").replay().makespan())
                .isEqualTo(4 * Ticks.HOUR);
    }

    @Test
    void aTransferIsPlannedAheadOfItsDelayAndLoss() {
        Scheduled scheduled = schedule(
                MILL,
                "workshops.pulper.kw.power=100",
                "buffers.depot={initial: 9}",
                "search.method=milp",
                "transfers.van={from: depot, to: pulp, delay: 2h, loss: 0.5, cost_per_unit: 2, min_per_h: 2, max_per_h: 4}");
        assertThat(scheduled.replay().violations()).isEmpty();
        assertThat(scheduled.replay().books().totalCost()).isCloseTo(6 * 2 + 1 + 1 + 2, within(1e-6));
        assertThat(scheduled.proposal().bound()).isCloseTo(16, within(1e-2));
    }

    @Test
    void jobsAndWorkshopsArePlannedTogether() {
        assertThat(cost(SHOP + MILL.substring(TARIFF.length()))).isEqualTo(60 + 45);
    }

    @Test
    void aBlendPaysASubsidyFromTheSavingAgainstTheFastestPlan() {
        // The fastest plan costs 400 by 2 h, the cheapest 60 by 8 h, and 80 by 4 h weighs least.
        Scheduled scheduled = schedule(SHOP, "search.minimise=blend");
        assertThat(scheduled.replay().makespan()).isEqualTo(4 * Ticks.HOUR);
        assertThat(scheduled.subsidy()).isCloseTo(0.3 * (400 - 80), within(1e-6));
        assertThat(PeakShaving.index(scheduled.replay())).isCloseTo(2 * 40 * 40 / 8.0, within(1e-6));
    }

    @Test
    void theFrontTradesMakespanForCost() {
        Cli.succeed("schedule", Sketch.of("horizon: 8h", SHOP).file(), "--front", "--out", out);
        assertThat(out.resolve("front.csv"))
                .content()
                .containsSubsequence("\n2,400,", "\n3,240,", "\n4,80,", "\n8,60,")
                .hasLineCount(5);
    }

    @Test
    void anImpossibleDeadlineSaysWhatStandsInTheWay() {
        Cli call = Cli.call("schedule", Sketch.of("horizon: 8h", SHOP).file(), "--deadline", "1h", "--out", out);
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out()).contains("A cannot end before 2:00 even alone, but must by 1:00");
        assertThat(schedule(MILL, "buffers.paper.target=8").obstacles())
                .anyMatch(reason -> reason.contains("1 under its target of 8"));
    }

    @Test
    void theEngineShopReachesItsExactOptimumOnAnyNumberOfThreads() throws IOException {
        for (String threads : List.of("1", "3")) {
            Cli.succeed(
                    "schedule",
                    "scenarios/engine-day.yaml",
                    "--set",
                    "search=",
                    "--minimise",
                    "bill",
                    "--deadline",
                    "19h",
                    "--threads",
                    threads,
                    "--out",
                    out.resolve(threads));
        }
        assertThat(Cli.figure(out.resolve("1"), "bill")).isEqualTo(21735.25);
        assertThat(Cli.files(out.resolve("3"))).isEqualTo(Cli.files(out.resolve("1")));
        Cli.succeed(
                "check",
                "scenarios/engine-day.yaml",
                "--plan",
                out.resolve("1/plan.csv"),
                "--out",
                out.resolve("again"));
    }

    @Test
    void aStoppedSearchStillGivesAPlan() {
        Loaded loaded =
                Sketch.of("horizon: 8h", SHOP).set("search.time_limit=1h").load();
        Tools stopped = new Tools(EngineChoice.AUTO, 1, new Workers(1), new Watch(() -> true, (done, note) -> {}));
        assertThat(Scheduled.find(loaded.scenario(), loaded.search(), false, stopped)
                        .replay()
                        .violations())
                .isEmpty();
    }

    /** The joint program is exact for such shops. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aShopWithPvAndADemandChargeReachesTheJointOptimum(int seed) {
        Random random = new Random(seed);
        Supplier<String> step = () -> "{machines: {" + (random.nextBoolean() ? "M" : "N") + ": {time: "
                + (1 + random.nextInt(2)) + "h, kw: {power: " + 20 * (1 + random.nextInt(3)) + "}}}}";
        Sketch sketch = Sketch.of(
                "horizon: 10h",
                "buses: {power: {}}\nmachines: {M: {}, N: {}}\n"
                        + "markets: {grid: {bus: power, demand_charge_per_kw: 1, buy_price: "
                        + random.ints(10, 1, 9).mapToObj(price -> price / 10.0).toList() + "}}\n"
                        + "renewables: {pv: {bus: power, available_kw: "
                        + random.ints(10, 0, 3).mapToObj(kw -> 20 * kw).toList() + "}}\n"
                        + "jobs: {A: {steps: [" + step.get() + ", " + step.get() + "]}, B: {steps: [" + step.get()
                        + ", " + step.get() + "]}, C: {steps: [" + step.get() + "]}}");
        Cli.succeed("schedule", sketch.file(), "--method", "milp", "--out", out);
        double optimum = Cli.figure(out, "search.bound");
        Cli.succeed("schedule", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "cost.total")).isCloseTo(optimum, within(0.01));
    }

    /** The two cannot run together, so the second batch can only be delivered once the first is taken. */
    @ParameterizedTest
    @ValueSource(strings = {"ga", "milp"})
    void aTakeMayMakeRoomForADeliveryAtTheSameInstant(String method) {
        Sketch sketch = Sketch.of(
                "horizon: 4h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: 1, max_buy_kw: 80}}
        buffers: {half: {capacity: 10}, done: {target: 20}}
        workshops:
          first: {makes: {half: 10}, kw: {power: 50}, min_level: 1}
          second: {takes: {half: 10}, makes: {done: 10}, kw: {power: 40}, min_level: 1, min_run: 2h}
        """);
        Cli.succeed("schedule", sketch.file(), "--method", method, "--out", out);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(2 * 50 + 2 * 40);
        assertThat(Cli.figure(out, "search.bound")).isBetween(179.0, 180.0);
    }

    /** The maker has the cheapest hour, and its batch waits for the taker's two cycles. */
    @Test
    void aBatchWaitsAtAHandOverPoint() {
        Sketch sketch = Sketch.of(
                "horizon: 5h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: [1, 9, 2, 9, 3]}}
        buffers: {door: {capacity: 0}, done: {target: 20}}
        workshops:
          first: {makes: {door: 20}, kw: {power: 10}, min_level: 1}
          second: {takes: {door: 10}, makes: {done: 10}, kw: {power: 10}, min_level: 1}
        """);
        Cli.succeed("schedule", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(10 * (1 + 2 + 3));
    }

    /** Only one fits into the cheap hour. Taking turns, the job would get there first and stay. */
    @Test
    void aJobGivesWayToAWorkshopThatGainsMore() {
        Sketch sketch = Sketch.of(
                "horizon: 2h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: [1, 5], max_buy_kw: 50}}
        machines: {M: {}}
        jobs: {A: {steps: [{machines: {M: {time: 1h, kw: {power: 10}}}}]}}
        buffers: {done: {target: 1}}
        workshops: {kiln: {makes: {done: 1}, kw: {power: 50}, min_level: 1}}
        """);
        Cli.succeed("schedule", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(50 * 1 + 10 * 5);
    }

    @Test
    void cyclesAreShortenedToPassADearHour() {
        Sketch sketch = Sketch.of(
                "horizon: 3h",
                """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: [1, 9, 1]}}
        buffers: {done: {target: 20}}
        workshops: {kiln: {makes: {done: 10}, kw: {power: 100}, min_level: 1, cycle: 2h}}
        """);
        Cli.succeed("schedule", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "cost.total")).isEqualTo(200);
    }

    @Test
    void aCheaperPlanOnTheFrontIsChosen() {
        Loaded loaded = Sketch.of(
                        "horizon: 3h",
                        """
        buses: {power: {}}
        markets: {grid: {bus: power, buy_price: [3, 1, 2]}}
        machines: {M: {}}
        jobs: {A: {steps: [{machines: {M: {time: 1h, kw: {power: 1}}}}]}}
        """)
                .load();
        List<Plan> plans = LongStream.range(0, 3)
                .mapToObj(hour -> Plan.EMPTY.withTasks(List.of(new Plan.Task("M", hour * Ticks.HOUR, "A", 0))))
                .toList();
        Proposal last = new Proposal(plans.subList(2, 3), true, List.of(), Double.NaN, null);
        Scheduled scheduled = Scheduled.of(loaded.scenario(), loaded.search(), last, plans.subList(0, 2), tools(1));
        assertThat(scheduled.proposal().plan()).isEqualTo(plans.get(1));
        assertThat(scheduled.replay().books().totalCost()).isEqualTo(1);
    }

    @Test
    void aJobThatANewPlanPutsOffNamesTheFault() {
        Sketch sketch = Sketch.of(
                        "horizon: 20h\nplan: plan.csv\nreplan: on-fault\nfaults: [{target: M, at: 0.5h, for: 10h}]",
                        """
        machines: {M: {}, N: {}}
        jobs: {A: {release: 1h, due: 2h, steps: [{machines: {M: {time: 1h}, N: {time: 3h}}}]}}
        """)
                .plan("resource,job,step", "M,A,1");
        assertThat(Cli.succeed("run", sketch.file(), "--out", out).out())
                .contains("A was finished at 4:00, 2 h after 2:00, under the plan made after the fault on M");
    }

    @Test
    void replanningMovesWorkOffABrokenMachineAndReportsTheGain() {
        Sketch sketch = Sketch.of(
                        "horizon: 20h\nplan: plan.csv\nreplan: on-fault\nfaults: [{target: M, at: 1.5h, for: 10h}]",
                        """
                machines: {M: {}, N: {}}
                jobs:
                  A: &job {steps: [{machines: {M: {time: 1h}, N: {time: 3h}}}]}
                  B: *job
                  C: *job
                """)
                .plan("resource,job,step", "M,A,1", "M,B,1", "M,C,1");
        Cli.succeed("run", sketch.file(), "--out", out);
        assertThat(Cli.figure(out, "jobs.C.end_h")).isEqualTo(4.5);
        assertThat(Cli.figure(out, "replanning.gain.makespan_h")).isEqualTo(1);
    }

    @Property(tries = 12, seed = "7")
    void plansForRandomShopsHoldAndReplanningPassesTheAudit(@ForAll long seed) {
        Loaded loaded = new RandomPark(seed, 8)
                .shop(3, 5)
                .mill()
                .faults(3, false)
                .sketch()
                .set(
                        "horizon=40h",
                        "search={minimise: makespan, evaluations: 20000}",
                        "replan=on-fault",
                        "plan=optimise")
                .load();
        Scenario planned = Runner.planned(loaded.scenario(), loaded.search(), tools(1));
        RunResult calm = CoSimulation.run(planned.foreseeable(), RunOptions.on(EngineChoice.AUTO));
        assertThat(calm.violations())
                .filteredOn(violation -> violation.subject().matches("[JM]\\d"))
                .isEmpty();
        assertThat(Audit.findings(Runner.run(planned, loaded.search(), RunOptions.on(EngineChoice.AUTO), tools(1))))
                .isEmpty();
    }

    private static double makespan(String model, String... settings) {
        Scheduled scheduled = schedule(
                model,
                Stream.concat(Stream.of("search.minimise=makespan"), Stream.of(settings))
                        .toArray(String[]::new));
        assertThat(scheduled.replay().violations()).isEmpty();
        return Ticks.hours(scheduled.replay().makespan());
    }

    @Test
    void theShortestPlanWaitsForSupply() {
        String job = "machines: {M: {}, N: {}}\njobs:\n  A: {steps: [{machines: {M: {time: 2h, kw: {power: 100}}}}]}\n";
        assertThat(makespan(TARIFF + job, "faults=[{target: grid, at: 1h, for: 2h, announced: true}]"))
                .isEqualTo(5);
        assertThat(makespan(
                        TARIFF + job + "  B: {steps: [{machines: {N: {time: 2h, kw: {power: 100}}}}]}",
                        "markets.grid.max_buy_kw=100"))
                .isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search.method=ga", "search.method=milp"})
    void aPlanUsesShortCyclesInterruptedCyclesAndQueuesAtTheDoor(String method) {
        String oven = "buffers: {done: {target: 3}}\nworkshops: {oven: {makes: {done: 1}, cycle: 2h}}\n";
        assertThat(makespan(oven, method, "horizon=3h")).isEqualTo(3);
        assertThat(makespan(oven, method, "workshops.oven.max_run=1h")).isEqualTo(5);
        assertThat(makespan(oven, method, "horizon=4h", "faults=[{target: oven, at: 1h, for: 1h, announced: true}]"))
                .isEqualTo(4);
        assertThat(makespan(
                        """
                buffers: {yard: {initial: 5}, dock: {capacity: 2}, done: {target: 2}}
                workshops: {oven: {takes: {dock: 1}, makes: {done: 1}}}
                transfers: {belt: {from: yard, to: dock, automatic: true}}
                """,
                        method))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search.method=ga", "search.method=milp"})
    void aPlanAllowsForBlocking(String method) {
        // Without room before N, C can hide behind only one of N's two steps.
        assertThat(makespan(
                        """
                buffers: {Q: {capacity: 0}}
                machines: {M: {}, N: {buffer: Q}}
                jobs:
                  A: &job {steps: [{machines: {M: {time: 1h}}}, {machines: {N: {time: 2h}}}]}
                  B: *job
                  C: {steps: [{machines: {M: {time: 3h}}}]}
                """,
                        method))
                .isEqualTo(6);
    }
}
