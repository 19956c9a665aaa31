package parksim.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.cosim.Figures;
import parksim.cosim.RunResult;
import parksim.cosim.verdict.Violation;
import parksim.dispatch.devices.LoadSetpoint;
import parksim.dispatch.instant.FirmSupply;
import parksim.model.Pairs;
import parksim.model.Ticks;
import parksim.model.energy.Load;
import parksim.model.factory.Job;
import parksim.model.factory.Production;
import parksim.model.scenario.Park;
import parksim.production.log.ProductionLog;

/** A run's figures as a flat list, each known by its path in the summary. */
public final class Measures {
    public static final List<String> ON_TIME = List.of("on_time");
    public static final List<String> HOLDS = List.of("feasible");
    public static final List<String> COST = List.of("cost", "total");
    public static final List<String> LOSSES = List.of("losses", "total");
    public static final List<String> COST_WITH_LOSSES = List.of("cost_with_losses");

    /** In a study of verdicts, whether the future needed a dispatch. */
    public static final List<String> DISPATCHED = List.of("dispatched");

    private static final Set<String> OF_DISPATCH =
            Set.of("cost", "cost_with_losses", "bill", "co2_kg", "allowance_kg", "flexibility", "markets");

    /** Under this stands each element's part in the losses. */
    public static final String LOSSES_FROM = "losses_from";

    public static final List<String> OUTPUT = List.of("output");
    public static final List<String> UNSERVED = List.of("unserved_kwh");
    public static final List<String> MAKESPAN = List.of("makespan_h");
    /** The figures that are shown first. */
    public static final List<List<String>> HEADLINE =
            List.of(COST_WITH_LOSSES, COST, LOSSES, List.of("bill"), List.of("co2_kg"), UNSERVED, OUTPUT, MAKESPAN);

    private static final Set<String> REVENUES =
            Set.of("cost.total", "cost.energy", "cost.carbon", "cost.certificates", "bill", "cost_with_losses");

    /** The figures that stand before the column of failures in replications.csv, where scripts find them by position. */
    private static final Pattern LEADING =
            Pattern.compile("on_time|feasible|output|late_h|bill|co2_kg|allowance_kg|unserved_kwh|makespan_h"
                    + "|cost\\.(total|energy|om|starts|demand|fees|carbon|certificates|transfers|compensation)"
                    + "|jobs\\..+\\.(end_h|quantity)|buffers\\..+\\.final"
                    + "|resources\\..+\\.(working|blocked|starved|idle|down|unpowered)_h"
                    + "|flexibility\\.(index|carriers\\..*)");

    private Measures() {}

    /** Scripts find columns by position, so figures of the bill come after all the others. */
    static int place(List<String> path) {
        return isLeading(path)
                ? 0
                : name(path).equals("cost.fixed") || path.get(0).equals("markets") ? 2 : 1;
    }

    /** Those of the figures that are known without a dispatch where supply suffices. */
    static List<List<String>> ofVerdicts(List<List<String>> figures, List<Case> cases) {
        boolean mayTrip = cases.stream()
                .anyMatch(each -> FirmSupply.mayTrip(each.scenario().park().energy()));
        return Stream.concat(
                        figures.stream()
                                .filter(path -> !OF_DISPATCH.contains(path.get(0)) && !(mayTrip && path.equals(HOLDS))),
                        Stream.of(DISPATCHED))
                .toList();
    }

    /** Whether a figure's column has a fixed place. All others come last. */
    public static boolean isLeading(List<String> path) {
        return LEADING.matcher(name(path)).matches();
    }

    static Map<List<String>, Double> of(RunResult run, long deadline) {
        Map<List<String>, Double> flat = new LinkedHashMap<>();
        flat.put(
                ON_TIME,
                (hasProduction(run.park())
                                ? run.onTime() && run.makespan() <= deadline
                                : unserved(run).isEmpty())
                        ? 1.0
                        : 0.0);
        flat.put(HOLDS, run.feasible() ? 1.0 : 0.0);
        flat.put(OUTPUT, output(run));
        flat.put(List.of("late_h"), run.lateHours());
        flatten(List.of(), Figures.of(run), flat);
        Pairs.each(
                run.park().production().jobs(),
                run.production().jobs(),
                (job, outcome) -> flat.put(onTime(job), isOnTime(run, job, outcome, deadline) ? 1.0 : 0.0));
        return flat;
    }

    /** In a plant that never empties, a job may be left unfinished if it is not due yet. */
    private static boolean isOnTime(RunResult run, Job job, ProductionLog.JobOutcome outcome, long deadline) {
        if (outcome.end() != Ticks.NEVER) {
            return outcome.end() <= Math.min(job.due() + Ticks.SECOND, deadline);
        }
        return run.scenario().operating().ongoing()
                && !outcome.scrapped()
                && job.due() > run.scenario().timing().horizon();
    }

    public static List<String> onTime(Job job) {
        return List.of("jobs", job.name(), "on_time");
    }

    static boolean isOfJob(List<String> path, String figure) {
        return path.size() == 3 && path.get(0).equals("jobs") && path.get(2).equals(figure);
    }

    /** A park without it has nothing that could be late, and is judged by its critical loads. */
    public static boolean hasProduction(Park park) {
        Production production = park.production();
        return !production.jobs().isEmpty()
                || !production.workshops().isEmpty()
                || !production.transfers().isEmpty();
    }

    /** Whether anything that can go wrong has a price. */
    public static boolean hasValues(Park park) {
        return park.production().hasValues() || park.energy().loads().stream().anyMatch(Load::isPriced);
    }

    /** The critical loads that went without. */
    static Set<String> unserved(RunResult run) {
        return run.violations().stream()
                .filter(violation -> violation.kind() == Violation.Kind.UNSERVED)
                .map(Violation::subject)
                .collect(Collectors.toSet());
    }

    /** What they went without: all that was shed, less that of loads whose shedding is no violation. */
    static double criticalKwh(RunResult run) {
        Set<String> critical = unserved(run);
        return run.books().unservedKwh()
                - run.course().stream()
                        .mapToDouble(slot -> slot.slot().hours()
                                * slot.all(LoadSetpoint.class).stream()
                                        .filter(load ->
                                                !critical.contains(load.device().name()))
                                        .mapToDouble(LoadSetpoint::shedKw)
                                        .sum())
                        .sum();
    }

    /** Whether a figure is money that may be earned as well as paid. */
    static boolean canBeRevenue(List<String> path) {
        return REVENUES.contains(name(path));
    }

    private static void flatten(List<String> path, Object tree, Map<List<String>, Double> flat) {
        if (tree instanceof Map<?, ?> map) {
            map.forEach((key, value) -> flatten(
                    Stream.concat(path.stream(), Stream.of(key.toString())).toList(), value, flat));
        } else {
            flat.put(path, (Double) tree);
        }
    }

    /** The quantity of finished jobs, and the stock where material ends up. */
    static double output(RunResult run) {
        Production production = run.park().production();
        return run.production().jobs().stream()
                        .filter(job -> job.end() != Ticks.NEVER)
                        .mapToDouble(ProductionLog.JobOutcome::quantity)
                        .sum()
                + IntStream.range(0, production.buffers().size())
                        .filter(i -> production.isProduct(production.buffers().get(i)))
                        .mapToDouble(run.production().finalLevels()::get)
                        .sum();
    }

    public static String name(List<String> path) {
        return String.join(".", path);
    }

    public static boolean isChance(List<String> path) {
        return path.equals(ON_TIME) || path.equals(HOLDS) || isOfJob(path, "on_time");
    }
}
