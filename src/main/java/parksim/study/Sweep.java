package parksim.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongPredicate;
import parksim.cosim.EndsPastHorizon;
import parksim.cosim.RunResult;
import parksim.model.Fault;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.scenario.Scenario;
import parksim.search.SearchContext;

/**
 * Injects one fault after another into a run in which nothing is random. The first units try each element, start,
 * duration and depth; the last search each element's longest outage that the plan survives.
 */
public final class Sweep implements Experiment {
    public static final List<String> COLUMNS =
            List.of("lost_output", "delay_h", "unserved_kwh", "added_cost", "survives");

    private final Case subject;
    private final Settings settings;
    private final SearchContext context;
    private final List<List<String>> groups = new ArrayList<>();
    private final RunResult baseline;
    private final EndsPastHorizon baselineEnds;

    /** A depth is the share of capacity that is lost. */
    public record Settings(
            List<String> targets, boolean pairs, List<Long> starts, List<Long> durations, List<Double> depths)
            implements Serializable {}

    /** One or two elements that fail together. */
    public record Injection(List<String> targets, long start, long duration, double depth) {
        public String label() {
            return String.join(" + ", targets);
        }
    }

    public Sweep(Case subject, Settings settings, SearchContext context) {
        this.subject = subject;
        this.settings = settings;
        this.context = context;
        List<String> targets = settings.targets;
        targets.forEach(target -> groups.add(List.of(target)));
        for (int i = 0; settings.pairs && i < targets.size(); i++) {
            for (String other : targets.subList(i + 1, targets.size())) {
                groups.add(List.of(targets.get(i), other));
            }
        }
        baseline = subject.run(0, context);
        baselineEnds = EndsPastHorizon.of(baseline);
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

    public long injections() {
        return (long) groups.size() * settings.starts.size() * settings.durations.size() * settings.depths.size();
    }

    @Override
    public long units() {
        return injections() + settings.targets.size();
    }

    public Injection injection(long unit) {
        int depths = settings.depths.size();
        int durations = settings.durations.size();
        long perStart = (long) depths * durations;
        return new Injection(
                groups.get((int) (unit / perStart / settings.starts.size())),
                settings.starts.get((int) (unit / perStart % settings.starts.size())),
                settings.durations.get((int) (unit / depths % durations)),
                settings.depths.get((int) (unit % depths)));
    }

    @Override
    public double[] measure(long unit) {
        if (unit >= injections()) {
            return new double[] {Ticks.hours(longestSurvived(settings.targets.get((int) (unit - injections()))))};
        }
        RunResult run = run(injection(unit));
        return new double[] {
            Measures.output(baseline) - Measures.output(run),
            Ticks.hours(EndsPastHorizon.of(run).delayAgainst(baselineEnds)),
            run.books().unservedKwh() - baseline.books().unservedKwh(),
            run.books().totalCost() - baseline.books().totalCost(),
            survives(run) ? 1 : 0
        };
    }

    /** A transfer is either up or down, so any depth stops it. */
    private RunResult run(Injection injection) {
        Scenario scenario = subject.scenario();
        List<Fault> faults = new ArrayList<>(scenario.faults());
        for (String target : injection.targets) {
            double left =
                    Named.indexOf(scenario.park().production().transfers(), target) >= 0 ? 0 : 1 - injection.depth;
            faults.add(new Fault(target, injection.start, injection.start + injection.duration, left, false));
        }
        return subject.with(scenario.withFaults(faults)).run(0, context);
    }

    /** Every due date and target is met, all is done by the deadline, and no more load is shed than without the fault. */
    public boolean survives(RunResult run) {
        return run.onTime()
                && run.makespan() <= subject.search().deadline()
                && run.books().unservedKwh() <= baseline.books().unservedKwh() + 1e-3;
    }

    /** In whole steps, at the greatest depth, whichever of the starts it has. A longer outage is taken to be no better. */
    private long longestSurvived(String target) {
        Timing timing = subject.scenario().timing();
        double depth = Collections.max(settings.depths);
        long longest = timing.steps();
        for (long start : settings.starts) {
            LongPredicate fine =
                    steps -> survives(run(new Injection(List.of(target), start, steps * timing.step(), depth)));
            if (longest > 0 && !fine.test(longest)) {
                long survived = 0;
                for (long fatal = longest; fatal - survived > 1; ) {
                    long middle = (survived + fatal) / 2;
                    boolean holds = fine.test(middle);
                    survived = holds ? middle : survived;
                    fatal = holds ? fatal : middle;
                }
                longest = survived;
            } else if (longest == timing.steps()) {
                break;
            }
        }
        return Math.min(timing.horizon(), longest * timing.step());
    }
}
