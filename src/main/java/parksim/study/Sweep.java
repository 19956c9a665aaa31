package parksim.study;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import parksim.cosim.EndsPastHorizon;
import parksim.cosim.RunResult;
import parksim.dispatch.Precedents;
import parksim.dispatch.instant.FirmSupply;
import parksim.dispatch.instant.ShorterStep;
import parksim.model.LocalClock;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.search.SearchContext;

/**
 * Injects one fault after another into a run in which nothing is random. The first units try each element, start,
 * duration and depth; the last search each element's longest outage that the plan survives.
 */
public final class Sweep implements Experiment {

    private static final int USUAL_STARTS = 10;

    private final Case subject;
    private final Settings settings;
    private final SearchContext context;
    /** By the first of their units. */
    private final NavigableMap<Long, Group> groups = new TreeMap<>();

    private final long injections;
    private final Reliance reliance;
    private final RunResult baseline;
    private final EndsPastHorizon baselineEnds;
    private final Precedents precedents;
    private final FirmSupply supply;

    /** One or two elements, with the starts that they are tried at. */
    public record Group(List<String> targets, List<Long> starts) {
        public String label() {
            return String.join(" + ", targets);
        }
    }

    /** A depth is the share of capacity that is lost. Without starts, each element's follow from when it is relied on. */
    public record Settings(
            List<String> targets, boolean pairs, List<Long> starts, List<Long> durations, List<Double> depths)
            implements Serializable {}

    /** One or two elements that fail together. */
    public record Injection(List<String> targets, long start, long duration, double depth) {
        public String label() {
            return String.join(" + ", targets);
        }

        public String description(LocalClock clock) {
            return "with a fault on " + label() + " " + clock.of(start, start + duration);
        }
    }

    public Sweep(Case subject, Settings settings, SearchContext context) {
        this.subject = subject;
        this.settings = settings;
        this.context = context;
        Precedents recorded = Precedents.recording();
        baseline = subject.run(recorded, context);
        precedents = recorded.closed();
        supply = new FirmSupply(context.engine());
        baselineEnds = EndsPastHorizon.of(baseline);
        reliance = new Reliance(baseline, subject.search().deadline());
        long units = 0;
        for (Group group : group()) {
            groups.put(units, group);
            units += (long) group.starts.size() * settings.durations.size() * settings.depths.size();
        }
        injections = units;
    }

    private List<Group> group() {
        List<String> targets = settings.targets;
        List<List<Long>> likeliest = targets.stream()
                .map(target -> settings.starts.isEmpty()
                        ? reliance.starts(target).stream().limit(USUAL_STARTS).toList()
                        : List.<Long>of())
                .toList();
        List<Group> all = new ArrayList<>();
        Pairs.each(targets, likeliest, (target, starts) -> all.add(new Group(List.of(target), chosen(starts))));
        for (int i = 0; settings.pairs && i < targets.size(); i++) {
            for (int j = i + 1; j < targets.size(); j++) {
                all.add(new Group(
                        List.of(targets.get(i), targets.get(j)),
                        chosen(Reliance.inTurn(List.of(likeliest.get(i), likeliest.get(j))))));
            }
        }
        return all;
    }

    private List<Long> chosen(List<Long> likeliest) {
        return settings.starts.isEmpty()
                ? likeliest.stream().limit(USUAL_STARTS).sorted().toList()
                : settings.starts;
    }

    public List<Group> groups() {
        return List.copyOf(groups.values());
    }

    private record Design(Case subject, Settings settings) implements Recipe {
        @Override
        public Experiment on(SearchContext context) {
            return new Sweep(subject, settings, context);
        }
    }

    @Override
    public Recipe recipe() {
        return new Design(subject, settings);
    }

    public Settings settings() {
        return settings;
    }

    public RunResult baseline() {
        return baseline;
    }

    /** Whether money can rank the harm. */
    public boolean hasValues() {
        return Measures.hasValues(baseline.park());
    }

    public long injections() {
        return injections;
    }

    @Override
    public long units() {
        return injections() + settings.targets.size();
    }

    public Injection injection(long unit) {
        Map.Entry<Long, Group> group = requireNonNull(groups.floorEntry(unit));
        long own = unit - group.getKey();
        int depths = settings.depths.size();
        int durations = settings.durations.size();
        return new Injection(
                group.getValue().targets,
                group.getValue().starts.get((int) (own / depths / durations)),
                settings.durations.get((int) (own / depths % durations)),
                settings.depths.get((int) (own % depths)));
    }

    public String name(long unit) {
        return unit < injections
                ? injection(unit).description(new LocalClock(subject.scenario().timing()))
                : "in the search for the longest outage of " + settings.targets.get((int) (unit - injections));
    }

    @Override
    public Measurement measure(long unit) {
        if (unit >= injections) {
            List<String> warnings = new ArrayList<>();
            LongestOutage longest = longestOutage(settings.targets.get((int) (unit - injections)), warnings);
            return new Measurement(longest.values(), RunWarnings.oneOfEachKind(warnings));
        }
        RunResult run = struckBy(injection(unit)).run(precedents, context);
        return new Measurement(harms(run), run.warnings());
    }

    /** Lost output, delay, unserved energy, added cost, the same with losses, and then whether it survives. */
    private double[] harms(RunResult run) {
        return new double[] {
            Measures.output(baseline) - Measures.output(run),
            Ticks.hours(EndsPastHorizon.of(run).delayAgainst(baselineEnds)),
            run.books().unservedKwh() - baseline.books().unservedKwh(),
            run.books().totalCost() - baseline.books().totalCost(),
            run.costWithLosses() - baseline.costWithLosses(),
            survives(run) ? 1 : 0
        };
    }

    private Case struckBy(Injection injection) {
        return subject.withOutage(
                injection.targets, injection.start, injection.start + injection.duration, injection.depth);
    }

    /** Keeps the warnings that the answer rests on the step. */
    private boolean survives(Injection injection, List<String> warnings) {
        Case struck = struckBy(injection);
        RunResult run = struck.runProductionAlone(0, supply, context).orElseGet(() -> struck.run(precedents, context));
        run.warnings().stream().filter(ShorterStep::isAdvisedBy).forEach(warnings::add);
        return survives(run);
    }

    /** Every due date and target is met, all is done by the deadline, and critical loads lack no more than without the fault. */
    public boolean survives(RunResult run) {
        return run.onTime()
                && run.makespan() <= subject.search().deadline()
                && Measures.unserved(baseline).containsAll(Measures.unserved(run))
                && Measures.criticalKwh(run) <= Measures.criticalKwh(baseline) + 1e-3;
    }

    /** At the greatest depth. */
    private LongestOutage longestOutage(String target, List<String> warnings) {
        double depth = Collections.max(settings.depths);
        boolean sound = survives(baseline);
        OutageSearch search = new OutageSearch(
                subject.scenario().timing().horizon(),
                (from, to) -> sound && survives(new Injection(List.of(target), from, to - from, depth), warnings));
        return settings.starts.isEmpty()
                ? search.overLikeliest(reliance.starts(target), reliance.ends(target))
                : search.overAll(settings.starts);
    }
}
