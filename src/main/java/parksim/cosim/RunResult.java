package parksim.cosim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import parksim.cosim.books.Bill;
import parksim.cosim.books.Bookkeeper;
import parksim.cosim.books.Books;
import parksim.cosim.books.Flexibility;
import parksim.cosim.books.Interval;
import parksim.cosim.books.Losses;
import parksim.cosim.verdict.Causes;
import parksim.cosim.verdict.LateAfterHorizon;
import parksim.cosim.verdict.PlanCheck;
import parksim.cosim.verdict.SupplyCheck;
import parksim.cosim.verdict.Violation;
import parksim.dispatch.devices.Setpoints;
import parksim.model.Fault;
import parksim.model.Ticks;
import parksim.model.energy.Market;
import parksim.model.factory.Buffer;
import parksim.model.factory.Job;
import parksim.model.scenario.Park;
import parksim.model.scenario.Scenario;
import parksim.production.log.ProductionLog;

/**
 * All that a run leaves behind.
 *
 * @param faults those of the scenario, and the random ones that struck
 * @param makespan {@link Ticks#NEVER} if work is unfinished
 * @param warnings what a user should know of this run although it is no violation
 */
public record RunResult(
        Scenario scenario,
        List<Fault> faults,
        List<Interval> intervals,
        ProductionLog production,
        Books books,
        long makespan,
        List<Violation> violations,
        List<String> warnings) {

    /** Closes the books, and finds the violations and their causes. */
    static RunResult judged(
            Scenario scenario,
            ProductionLog log,
            DeviceFaults deviceFaults,
            List<Interval> intervals,
            Bookkeeper bookkeeper,
            List<String> warnings) {
        List<Fault> faults = Stream.of(scenario.faults(), deviceFaults.breakdowns(), log.breakdowns())
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(Fault::from))
                .toList();
        Causes causes = new Causes(scenario, log, faults);
        PlanCheck check = new PlanCheck(scenario, log, causes);
        List<Violation> violations = new ArrayList<>(check.violations());
        violations.addAll(SupplyCheck.violations(intervals, causes));
        violations.sort(Comparator.comparingLong(Violation::at).thenComparing(Violation::kind));
        return new RunResult(
                scenario,
                faults,
                List.copyOf(intervals),
                log,
                bookkeeper.close(log.departures()),
                check.makespan(),
                List.copyOf(violations),
                Stream.concat(warnings.stream(), LateAfterHorizon.warning(scenario, log).stream())
                        .toList());
    }

    /** False if the floor was played alone, so that there are no flows and no costs. */
    public boolean wasDispatched() {
        return !intervals.isEmpty();
    }

    public boolean makespanOmitsScrap() {
        return makespan != Ticks.NEVER && production.jobs().stream().anyMatch(ProductionLog.JobOutcome::scrapped);
    }

    public boolean feasible() {
        return violations.isEmpty();
    }

    public List<Setpoints> course() {
        return intervals.stream().map(Interval::setpoints).toList();
    }

    public Bill billOf(Market market) {
        return new Bill(market, scenario.timing(), intervals);
    }

    public List<Bill.Line> billLines() {
        return park().energy().markets().stream()
                .flatMap(market -> billOf(market).lines().stream())
                .toList();
    }

    public Flexibility flexibility() {
        return Flexibility.of(park(), course());
    }

    public Park park() {
        return scenario.park();
    }

    /** Whether every due date and target was met and nothing planned was left undone. */
    public boolean onTime() {
        return violations.stream()
                .map(Violation::kind)
                .noneMatch(kind -> kind == Violation.Kind.LATE
                        || kind == Violation.Kind.TARGET
                        || kind == Violation.Kind.UNFINISHED
                        || kind == Violation.Kind.SCRAPPED
                        || kind == Violation.Kind.DEADLOCK);
    }

    /** Whether it breaks nothing but due dates that have a price. */
    public boolean isAcceptable() {
        return violations.stream().allMatch(violation -> violation.isPriced(park().production()));
    }

    public boolean breaksOnlyDueDates() {
        return violations.stream().allMatch(violation -> violation.kind() == Violation.Kind.LATE);
    }

    public Losses losses() {
        return Losses.of(park().production(), production, scenario.timing().horizon(), intervals);
    }

    public double costWithLosses() {
        return books.totalCost() + losses().total();
    }

    /** How late each job is, in the model's order. */
    public LongStream lateness() {
        List<Job> jobs = park().production().jobs();
        return IntStream.range(0, jobs.size())
                .mapToLong(i -> Losses.lateBy(
                        jobs.get(i), production.jobs().get(i), scenario.timing().horizon()));
    }

    /** Hours past due dates, summed over jobs. An unfinished or scrapped job counts until the horizon's end. */
    public double lateHours() {
        return lateness().mapToDouble(Ticks::hours).sum();
    }

    /** Units missing from buffers' targets. */
    public double belowTarget() {
        List<Buffer> buffers = park().production().buffers();
        return IntStream.range(0, buffers.size())
                .mapToDouble(i -> Math.max(
                        0, buffers.get(i).target() - production.finalLevels().get(i)))
                .sum();
    }
}
