package parksim.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static parksim.Sketch.messages;
import static parksim.Sketch.timeline;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parksim.Cli;
import parksim.Sketch;
import parksim.cosim.RunResult;
import parksim.model.Ticks;
import parksim.model.factory.Job;
import parksim.production.log.ProductionLog;

class FactoryRulesTest {
    private static final String DAYS = "calendars: {days: {open: [{hours: \"02:00-06:00\"}]}}\n";

    private static String job(String name, String time, String more) {
        return "jobs." + name + "={" + more + "steps: [{machines: {M: {time: " + time + "}}}]}";
    }

    private static Sketch shop(String scenario, String machine, String... settings) {
        return Sketch.of(scenario, Sketch.GRID + DAYS + "machines: {M: {" + machine + "}}")
                .set(settings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        pause  | 0-2 closed, 2-5 A, 5-6 B, 6-26 closed, 26-27 B
        fit    | 0-2 closed, 2-5 A, 6-26 closed, 26-28 B
        run-on | 0-2 closed, 2-5 A, 5-7 B, 7-26 closed""")
    void closingPausesWorkOrIsAvoidedOrWaitsForIt(String breaks, String expected) {
        assertThat(timeline(
                        shop(
                                        "horizon: 29h\nrule: fifo",
                                        "calendar: days, breaks: " + breaks,
                                        job("A", "3h", ""),
                                        job("B", "2h", ""))
                                .run(),
                        "M"))
                .isEqualTo(expected);
    }

    @Test
    void monthsAndDaysWrapAndANightBelongsToItsEvening() {
        // Saturday 31 January: Friday's night reaches into it. Sunday's, in February, is the only other one before
        // Tuesday.
        RunResult run = shop(
                        "start: 2026-01-31T00:00\nhorizon: 72h",
                        "calendar: days",
                        "calendars.days.open=[{months: 12-1, days: fri, hours: \"22:00-03:00\"}, {months: [feb], days: sun-mon, hours: \"23:00-01:00\"}]")
                .run();
        assertThat(timeline(run, "M")).isEqualTo("3-47 closed, 49-71 closed");
    }

    @Test
    void theCriticalRatioIsTakenAfresh() {
        // At 0 the ratios are 4/3, 8/4 and 3/1; at 3 they are 5/4 for B and 0 for C.
        assertThat(timeline(
                        shop(
                                        "horizon: 9h\nrule: critical-ratio",
                                        "",
                                        job("A", "3h", "due: 4h, "),
                                        job("B", "4h", "due: 8h, "),
                                        job("C", "1h", "due: 3h, "))
                                .run(),
                        "M"))
                .isEqualTo("0-3 A, 3-4 C, 4-8 B");
    }

    @Test
    void aPlannedMachineIsWarmInTime() {
        RunResult run = shop(
                        "horizon: 9h",
                        "switch_off: {after: 1h, warm_up: {time: 1h}}",
                        job("A", "1h", ""),
                        job("B", "1h", ""),
                        job("C", "1h", ""))
                .plan("resource,start_h,job,step", "M,0,A,1", "M,2.5,B,1", "M,7,C,1")
                .run();
        assertThat(timeline(run, "M")).isEqualTo("0-1 A, 2.5-3.5 B, 3.5-6 off, 6-7 warming, 7-8 C, 8-9 off");
    }

    @Test
    void aPlannedBatchStartsWhenAllAreThereAndDrawsOnce() {
        RunResult run = shop(
                        "horizon: 4h",
                        "batch: {capacity: 2}, kw: {power: 10}",
                        job("A", "1h", ""),
                        job("B", "2h", "release: 1h, "))
                .plan("resource,job,step,batch", "M,A,1,x", "M,B,1,x")
                .run();
        assertThat(Sketch.flow(run, "M", "power")).isEqualTo("0 -10 -10 0");
        assertThat(run.production().jobs())
                .extracting(ProductionLog.JobOutcome::end)
                .containsOnly(3 * Ticks.HOUR);
    }

    @Test
    void aStopActsOnlyBeyondItsLimit() {
        Sketch sketch = shop(
                "horizon: 6h\nfaults: [{target: M, at: 1h, for: 1h}]",
                "after_breakdown: {longer_than: 1h, work: redo, restart: 30min}",
                job("A", "2h", ""));
        assertThat(timeline(sketch.run(), "M")).isEqualTo("0-1 A, 1-2 down, 2-3 A");
        assertThat(timeline(sketch.set("faults.0.for=90min").run(), "M"))
                .isEqualTo("0-1 A, 1-2.5 down, 2.5-3 restarting, 3-5 A");
    }

    @Test
    void aRestartWaitsUntilTheWorkCouldHavePower() {
        // The 20 kW that are left would cover the standby, but not the work.
        RunResult run = shop(
                        "horizon: 7h\nfaults: [{target: grid, at: 1h, for: 3h, capacity: 0.2}]",
                        "kw: {power: 80}, standby_kw: {power: 5}, after_power_cut: {restart: 1h}",
                        job("A", "2h", ""),
                        "markets.grid.max_buy_kw=100")
                .run();
        assertThat(timeline(run, "M")).isEqualTo("0-1 A, 1-4 unpowered, 4-5 restarting, 5-6 A");
    }

    @Test
    void aRepairThatEndsWithinAStepOfAPowerCutWaitsForPowerToo() {
        RunResult run = shop(
                        "horizon: 8h\nfaults: [{target: grid, at: 1h, for: 4h}, {target: M, at: 2h, for: 0.5h}]",
                        "kw: {power: 30}, after_breakdown: {restart: 1h}",
                        job("A", "2h", ""))
                .run();
        assertThat(timeline(run, "M"))
                .isEqualTo("0-1 A, 1-2 unpowered, 2-2.5 down, 2.5-5 unpowered, 5-6 restarting, 6-7 A");
    }

    @Test
    void whatFollowsAScrappedJobIsNeverReleasedAndItsRowsAreSkipped() {
        RunResult run = shop(
                        "horizon: 6h\nfaults: [{target: M, at: 1h, for: 1h}]",
                        "after_breakdown: {work: scrap}",
                        job("A", "2h", ""),
                        job("B", "1h", "after: [A], "),
                        job("C", "1h", ""))
                .plan("resource,job,step", "M,A,1", "M,B,1", "M,C,1")
                .run();
        assertThat(timeline(run, "M")).isEqualTo("0-1 A, 1-2 down, 2-3 C");
        assertThat(messages(run))
                .containsExactly(
                        "scrapped: 1 unit of A was scrapped at Mon 01:00 because M was down Mon 01:00-02:00",
                        "unfinished: B had done 0 of 1 steps when the horizon ended at Mon 06:00 because A was scrapped");
    }

    @Test
    void aLateOrderNamesItsLongestWaitAndWhatWasAhead() {
        assertThat(messages(shop("horizon: 12h", "", job("A", "8h", ""), job("B", "1h", "due: 4h, "))
                        .run()))
                .containsExactly(
                        "late: B was finished at Mon 09:00, 5 h after Mon 04:00, because it waited 8 h for M, Mon 00:00-08:00, behind A");
        assertThat(messages(shop("horizon: 12h\nrule: fifo", "calendar: days", job("A", "1h", "due: 1h, "))
                        .run()))
                .containsExactly(
                        "late: A was finished at Mon 03:00, 2 h after Mon 01:00, because it waited 2 h for M, Mon 00:00-02:00, while it was closed for 2 h");
    }

    @Test
    void aWaitPastItsLimitIsAViolation() {
        Sketch sketch = shop(
                "horizon: 6h",
                "",
                "jobs.A={steps: [{machines: {M: {time: 1h}}, max_wait: 1h}, {machines: {M: {time: 1h}}}]}");
        assertThat(sketch.plan("resource,start_h,job,step", "M,0,A,1", "M,2,A,2")
                        .run()
                        .violations())
                .isEmpty();
        assertThat(messages(sketch.plan("resource,start_h,job,step", "M,0,A,1", "M,3,A,2")
                        .run()))
                .containsExactly("waited: A waited 2 h for M after step 1, Mon 01:00-03:00, but its max_wait is 1 h");
    }

    @Test
    void aDueDateIsTheDaysEndAndMayHavePassed() {
        RunResult run = shop(
                        "start: 2026-01-05T06:00\nhorizon: 24h",
                        "",
                        job("A", "17h", "due: 2026-01-05, "),
                        job("B", "1h", "release: 2026-01-01, due: 2026-01-03, "))
                .run();
        assertThat(run.lateness().toArray()).containsExactly(0, 48 * Ticks.HOUR);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        jobs.A.after=[A]                                       | A comes after A
        jobs.A.after=[Z]                                       | unknown job 'Z'
        jobs.A.from_step=7                                     | there is no step 7
        jobs.A.on=M                                            | 'remaining' is missing
        jobs.A.steps.0.max_wait=1h                             | is the last
        machines.M.batch={capacity: 0.5}                       | more than the batch capacity
        machines.M.batch={capacity: 5, min: 6}                 | above the capacity
        machines.M={calendar: days, breaks: fit}               | never open that long
        machines.M.breaks=fit                                  | never closes
        calendars.days.open=[{days: 1-5}]                      | mon-fri""")
    void whatCouldNeverBeDoneIsRefused(String setting, String message) {
        assertThat(shop("horizon: 9h", "", job("A", "5h", ""), setting).refusal())
                .contains(message);
    }

    @Test
    void anExportIsReadThroughItsOwnHeadersAndUnits() {
        Sketch sketch = Sketch.of(
                        "horizon: 9h",
                        """
        machines: {Saw: {}, Lathe: {count: 2}}
        products: {file: r.csv, columns: {product: Teil, step: AG, machine: Platz, setup: Rüsten (min), time_per_unit_s: je Stück}}
        jobs: {file: o.csv, columns: {job: Nr, product: Teil}}
        """)
                .with("r.csv", "Teil;AG;Platz;Rüsten (min);je Stück\nWelle;10;SAW;30;18\n;20;Lathe;15;40,5\n")
                .with("o.csv", "Nr;Teil;Quantity;Due Date\n7;Welle;200;05.01.2026\n");
        Job job = sketch.scenario().park().production().jobs().get(0);
        assertThat(job.steps())
                .extracting(Job.Step::number, Job.Step::leastTime)
                .containsExactly(tuple(10, 90 * Ticks.MINUTE), tuple(20, 150 * Ticks.MINUTE));
        assertThat(job.due()).isEqualTo(Ticks.DAY);
        assertThat(sketch.set("jobs.columns.due=Termin").refusal()).contains("o.csv:1", "no column 'Termin'");
    }

    @Test
    void describeShowsTheLoadAndWhatCannotBeOnTime() {
        // Seven hours of work meet eight open ones. B alone would end on the second day at 03:00.
        Sketch sketch = shop("horizon: 48h", "calendar: days");
        String text = Cli.succeed(
                        "describe",
                        sketch.file(),
                        "--set",
                        job("A", "2h", "due: 4h, "),
                        "--set",
                        job("B", "5h", "due: 26h, "))
                .out();
        assertThat(text)
                .contains(
                        "M, at 87.5% of its open hours", "due 2026-01-06 02:00, but cannot end before 2026-01-06 03:00")
                .doesNotContain("due 2026-01-05 04:00");
    }

    @Test
    void theJointProgramRefusesWhatItCannotPlanAndBothMethodsWeighLateCosts() {
        Sketch sketch = shop("horizon: 6h", "kw: {power: 10}");
        List<Object> call = List.of(
                "schedule",
                sketch.file(),
                "--out",
                sketch.path("out"),
                "--set",
                "markets.grid.buy_price=[5, 5, 5, 1, 1, 1]",
                "--evaluations",
                3000);
        Function<String, Cli> with = more -> Cli.call(
                Stream.concat(call.stream(), Stream.of(more.split(";", -1)).flatMap(each -> Stream.of("--set", each)))
                        .toArray());
        assertThat(with.apply(job("A", "1h", "") + ";machines.M.calendar=days;search.method=milp")
                        .err())
                .contains("cannot take 'calendar'");
        // Waiting until 3:00 saves 40, and is three hours late.
        for (String method : List.of("ga", "milp")) {
            assertThat(with.apply(job("A", "1h", "due: 1h, late_cost_per_h: 10, ") + ";search.method=" + method)
                            .status())
                    .isZero();
            assertThat(Cli.figure(sketch.path("out"), "cost_with_losses")).isCloseTo(40, within(1e-6));
            assertThat(with.apply(job("A", "1h", "due: 1h, late_cost_per_h: 20, ") + ";search.method=" + method)
                            .status())
                    .isZero();
            assertThat(Cli.figure(sketch.path("out"), "cost_with_losses")).isCloseTo(50, within(1e-6));
        }
        assertThat(with.apply(job("A", "1h", "")).status()).isZero();
        assertThat(Cli.succeed(
                                "check",
                                sketch.file(),
                                "--set",
                                job("A", "1h", ""),
                                "--plan",
                                sketch.path("out/worklist.csv"),
                                "--out",
                                sketch.path("again"))
                        .out())
                .contains("holds");
    }
}
