package parksim.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.cosim.Situation;
import parksim.dispatch.program.Scales;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.scenario.Park;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.scheduling.evolution.Appraiser;
import parksim.scheduling.evolution.BestPlans;
import parksim.scheduling.evolution.Budget;
import parksim.scheduling.evolution.Goal;
import parksim.scheduling.evolution.GoalResult;
import parksim.scheduling.evolution.Score;
import parksim.scheduling.timetable.Shop;
import parksim.search.SearchContext;

/** Searches for plans from a situation, for the objective that the settings name. */
public final class Scheduler {
    private static final int MOST_FRONT_POINTS = 12;
    /** A blend keeps the best of several searches, so it gets by on less than the usual work. */
    private static final double BLEND_SHARE = 0.6;

    private static final int MANY_STEPS = 20_000;

    private final Situation situation;
    private final Search search;
    private final SearchContext context;
    private final GoalSearch goals;

    public Scheduler(Situation situation, Search search, SearchContext context) {
        this.situation = situation;
        this.search = search;
        this.context = context;
        goals = new GoalSearch(situation, search.method());
    }

    /** The keys in use that the joint program cannot represent. */
    public static List<String> beyondProgram(Scenario scenario, Plan given) {
        List<String> keys = new ArrayList<>(Shop.specialKeys(scenario.park().production(), given.machineRows()));
        keys.addAll(scenario.operating().instantSupply() ? List.of("supply: instant") : List.of());
        keys.addAll(scenario.operating().ongoing() ? List.of("ongoing") : List.of());
        return keys;
    }

    /** What the search does not steer by, although every plan is judged with it. */
    public static List<String> limits(Scenario scenario) {
        Production production = scenario.park().production();
        List<String> limits = new ArrayList<>();
        List<String> keys = beyondProgram(scenario, Objects.requireNonNullElse(scenario.plan(), Plan.EMPTY));
        if (!keys.isEmpty()
                && production.machines().stream()
                        .anyMatch(machine -> machine.buffer() != null
                                && Double.isFinite(production
                                        .buffers()
                                        .get(Named.indexOf(production.buffers(), machine.buffer()))
                                        .capacity()))) {
            limits.add(
                    "beside '" + keys.get(0)
                            + "', the search does not steer by the capacity of machines' buffers, and only checks it; a better plan may exist");
        }
        if (production.jobs().stream().mapToInt(job -> job.steps().size()).sum() > MANY_STEPS) {
            limits.add(
                    "with more than " + MANY_STEPS
                            + " steps, the first plans can take minutes, which no time limit cuts short; 'run' with a rule takes seconds");
        }
        production.workshops().stream()
                .filter(workshop -> workshop.traits().availability().switchOff() != null)
                .findFirst()
                .ifPresent(
                        workshop -> limits.add(
                                "the search leaves '" + workshop.name()
                                        + "' time to warm up, but does not weigh what its switch_off costs or saves; a cheaper plan may exist"));
        return limits;
    }

    public ProposedPlans propose() {
        boolean usual = search.size().timeLimit() == 0 && search.size().evaluations() == 0;
        Budget budget = new Budget(
                search.size(), context, usual && search.objective() == Search.Objective.BLEND ? BLEND_SHARE : 1);
        return search.objective() == Search.Objective.BLEND ? blend(budget) : proposal(goals.run(goal(), budget), null);
    }

    /** For a blend, the factories' own cost: their bill, less their share of whatever the park saves. */
    private Goal goal() {
        return switch (search.objective()) {
            case MAKESPAN -> Goal.makespan(search.deadline());
            case BILL -> new Goal(0, 1, 0, search.deadline());
            case COST -> new Goal(0, 0, 1, search.deadline());
            case BLEND -> new Goal(0, 1, search.subsidy(), search.deadline());
            case LATENESS -> new Goal(0, 0, tieBreak(), 1, 0, search.deadline());
            case LATE_JOBS -> new Goal(0, 0, tieBreak(), 0, 1, search.deadline());
        };
    }

    /** Makes all the jobs' energy and late costs together worth a thousandth, so that money only decides between equals. */
    private double tieBreak() {
        Park park = situation.scenario().park();
        double kwh = park.production().jobs().stream()
                .flatMap(job -> job.steps().stream())
                .map(step -> step.options().get(0))
                .mapToDouble(mode -> Ticks.hours(mode.time())
                        * mode.kw().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                .sum();
        double late = park.production().jobs().stream()
                .mapToDouble(job -> job.values().ofBeingLate(search.deadline()))
                .sum();
        return 1e-3 / Math.max(1, kwh * Scales.typicalPrice(park.energy()) + late);
    }

    private static ProposedPlans proposal(GoalResult found, @Nullable Plan fastest) {
        return new ProposedPlans(
                found.plans().stream().map(Appraiser.Appraisal::plan).toList(),
                found.best().score().feasible(),
                found.history().stream()
                        .map(score -> score.feasible() ? score.value() : Double.NaN)
                        .toList(),
                found.bound(),
                fastest,
                found.improving());
    }

    /** The fastest and the cheapest plan span the ranges by which the two objectives are made comparable. */
    private ProposedPlans blend(Budget budget) {
        Goal money = goal();
        GoalResult quickest =
                goals.run(Goal.makespan(search.deadline()), budget.part(0, 0.05).unshaped());
        if (!quickest.best().score().feasible()) {
            return proposal(quickest, null);
        }
        GoalResult tight = goals.run(
                money.by(quickest.best().makespan()), budget.part(0.05, 0.25).unshaped());
        Appraiser.Appraisal fastest = (tight.best().score().feasible() ? tight : quickest).best();
        Appraiser.Appraisal cheapest = search.weight() == 1
                ? fastest
                : goals.run(money, budget.part(0.25, 0.45).unshaped()).best();
        double hours = Ticks.hours(cheapest.makespan() - fastest.makespan());
        double saving = money.value(0, fastest.bill() - cheapest.bill(), fastest.cost() - cheapest.cost());
        if (hours <= 0 || saving <= 0 || !cheapest.score().feasible()) {
            Appraiser.Appraisal only = saving > 0 && cheapest.score().feasible() ? cheapest : fastest;
            return proposal(new GoalResult(List.of(only), tight.history(), Double.NaN), fastest.plan());
        }
        double perMoney = (1 - search.weight()) / saving;
        Goal blend = new Goal(search.weight() / hours, perMoney, perMoney * search.subsidy(), search.deadline());
        GoalResult found = goals.run(blend, budget.part(0.45, 1));
        BestPlans bestPlans = new BestPlans();
        Stream.concat(found.plans().stream(), Stream.of(fastest, cheapest))
                .map(each -> each.under(blend))
                .forEach(bestPlans::offer);
        double ideal = blend.value(fastest.makespan(), cheapest.bill(), cheapest.cost());
        List<Score> normalised = found.history().stream()
                .map(score -> new Score(score.shortfall(), score.value() - ideal))
                .toList();
        return proposal(new GoalResult(bestPlans.plans(), normalised, found.bound() - ideal), fastest.plan());
    }

    /** The cheapest plan for each of a range of deadlines, from the least makespan to that of the cheapest plan of all. */
    public List<Plan> front() {
        Budget budget = new Budget(search.size(), context, search.size().timeLimit() > 0 ? 1 : 6);
        Goal money = !goal().priced() || goal().countsLateness() ? new Goal(0, 0, 1, search.deadline()) : goal();
        Appraiser.Appraisal fastest =
                goals.run(Goal.makespan(search.deadline()), budget.part(0, 0.1)).best();
        Appraiser.Appraisal cheapest = goals.run(money, budget.part(0.1, 0.2)).best();
        long step = situation.scenario().timing().step();
        long spacing = step
                * Math.max(
                        1,
                        (cheapest.makespan() - fastest.makespan() + step * MOST_FRONT_POINTS - 1)
                                / (step * MOST_FRONT_POINTS));
        long[] deadlines = LongStream.iterate(
                        fastest.makespan(), time -> time < cheapest.makespan(), time -> time + spacing)
                .toArray();
        List<Appraiser.Appraisal> points = new ArrayList<>(List.of(fastest, cheapest));
        for (int i = 0; i < deadlines.length && !context.monitor().stopped(); i++) {
            points.add(goals.run(
                            money.by(deadlines[i]),
                            budget.part(0.2 + 0.8 * i / deadlines.length, 0.2 + 0.8 * (i + 1) / deadlines.length))
                    .best());
        }
        return points.stream()
                .filter(point -> point.score().feasible())
                .map(Appraiser.Appraisal::plan)
                .toList();
    }

    /** A plan for the work not yet begun, if one is found that is expected to do better than letting the old one slip. */
    Optional<Plan> improveOnSlipping() {
        Goal goal = goal();
        Appraiser.Appraisal found =
                goals.run(goal, new Budget(search.size(), context, 0.25)).best();
        try (Appraiser appraiser = new Appraiser(situation, goal, context.engine())) {
            Situation.Rehearsal slipping = situation.rehearse(null);
            boolean better =
                    found.score().beats(appraiser.appraise(Plan.EMPTY, slipping).score());
            // Scores presume full supply, which misleads where neither plan can keep out of a shortage.
            boolean harms = better
                    && !found.score().feasible()
                    && appraiser
                            .harm(situation.rehearseWithPauses(null))
                            .beats(appraiser.harm(situation.rehearseWithPauses(found.plan())));
            return better && !harms ? Optional.of(found.plan()) : Optional.empty();
        }
    }
}
