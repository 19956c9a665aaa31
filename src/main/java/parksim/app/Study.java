package parksim.app;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import parksim.chance.Given;
import parksim.input.Loaded;
import parksim.model.Decimals;
import parksim.model.Ticks;
import parksim.output.RideThroughOutput;
import parksim.output.StudyOutput;
import parksim.output.SweepOutput;
import parksim.study.Case;
import parksim.study.Experiment;
import parksim.study.Measures;
import parksim.study.Replications;
import parksim.study.Rows;
import parksim.study.RunWarnings;
import parksim.study.Sweep;
import parksim.study.outages.RideThrough;

/** Makes many runs: of cases under the same random futures, or of one case with faults injected in turn. */
public record Study(RowStore store, Caller caller) {
    /** {@code given} names an element that fails in each of the case's futures. */
    public Case prepare(String label, Loaded loaded, @Nullable String given) {
        Given condition = Conditions.given(given, loaded.scenario());
        return new Case(
                label, Run.planned(loaded, loaded.scenario(), loaded.search(), caller), loaded.search(), condition);
    }

    /**
     * With a count of 0, each case is run once with nothing random. {@code enough} may end the study early.  Losses are traced to their causes only for a single case.
     */
    public Outcome replicate(
            List<Case> cases,
            long count,
            Replications.Depth wanted,
            Function<Replications, Predicate<Experiment.Row>> enough) {
        boolean traces = wanted == Replications.Depth.CAUSES
                && count > 0
                && cases.size() == 1
                && Measures.hasValues(cases.get(0).scenario().park());
        if (count > 0 && cases.stream().noneMatch(Case::isRandom)) {
            caller.warn(
                    "nothing here is random, so all replications are alike; add failures, time_variation or a weather chain");
        }
        caller.expect(cases.size() == 1 ? List.of("replications.csv") : List.of("replications.csv", "comparison.csv"));
        caller.expect(StudyOutput.hasOrders(cases, count > 0) ? List.of(StudyOutput.ORDERS) : List.of());
        Replications study = new Replications(
                cases,
                1,
                count,
                traces || wanted == Replications.Depth.VERDICTS ? wanted : Replications.Depth.FIGURES,
                caller.context(false));
        Rows done = store.complete(
                study,
                cases,
                Map.of(
                        "the kind of study",
                        study.isRandom() ? "random futures" : "one run of each case",
                        "the tracing of losses",
                        traces ? "on" : "",
                        "--verdicts-only",
                        wanted == Replications.Depth.VERDICTS ? "on" : ""),
                enough.apply(study));
        RunWarnings.of(done, study::name, List.of()).forEach(caller::warn);
        List<Experiment.Row> failed = new ArrayList<>();
        AtomicLong failures = new AtomicLong();
        done.forEach(row -> {
            if (row.failed() && failures.getAndIncrement() == 0) {
                failed.add(row);
            }
        });
        failed.forEach(
                row -> caller.warn(failures + " of " + done.size() + " runs failed, the first with: " + row.failure()));
        boolean useless = failures.get() == done.size() || (count == 0 && failures.get() > 0);
        return new Outcome(StudyOutput.of(study, done), useless ? Outcome.Status.FAILED : Outcome.Status.DONE);
    }

    public Outcome sweep(Case subject, Sweep.Settings settings) {
        caller.expect(List.of("sweep.csv", "ranking.csv"));
        Sweep sweep = new Sweep(subject, settings, caller.context(false));
        sweep.baseline().warnings().forEach(caller::warn);
        double depth = Collections.min(settings.depths());
        settings.targets().forEach(target -> subject.scenario()
                .park()
                .energy()
                .partialFaultWarning(target, 1 - depth)
                .ifPresent(warning -> caller.warn("--depths: " + warning)));
        Rows done = store.complete(sweep, List.of(subject), design(settings), row -> false);
        RunWarnings.of(done, sweep::name, sweep.baseline().warnings()).forEach(caller::warn);
        return Outcome.of(SweepOutput.of(sweep, done), true);
    }

    public Outcome rideThrough(Case subject, RideThrough.Settings settings) {
        caller.expect(RideThroughOutput.FILES);
        RideThrough study = new RideThrough(subject, settings, caller.context(false));
        Rows done = store.complete(
                study,
                List.of(subject),
                Map.of(
                        "the kind of study",
                        "a ride-through of " + String.join(",", settings.targets()),
                        "--durations",
                        inHours(settings.durations())),
                row -> false);
        RunWarnings.of(done, study::name, List.of()).forEach(caller::warn);
        List<RideThrough.Point> curve = study.curve(done);
        long failed = curve.stream().mapToLong(point -> point.all().missing()).sum();
        if (failed > 0) {
            caller.warn(failed + " of " + done.size() + " runs failed, and count as not carried; outages.csv says why");
        }
        return new Outcome(
                RideThroughOutput.of(study, curve, done),
                failed == done.size() ? Outcome.Status.FAILED : Outcome.Status.DONE);
    }

    private static Map<String, String> design(Sweep.Settings settings) {
        return Map.of(
                "the kind of study", settings.pairs() ? "a sweep with pairs" : "a sweep",
                "--targets", String.join(",", settings.targets()),
                "--starts", inHours(settings.starts()),
                "--durations", inHours(settings.durations()),
                "--depths", settings.depths().stream().map(Object::toString).collect(Collectors.joining(",")));
    }

    private static String inHours(List<Long> times) {
        return times.stream()
                .map(time -> Decimals.text(Ticks.hours(time), 9) + "h")
                .collect(Collectors.joining(","));
    }
}
