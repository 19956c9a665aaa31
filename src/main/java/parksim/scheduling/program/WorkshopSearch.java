package parksim.scheduling.program;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import parksim.cosim.Situation;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.factory.Plan;
import parksim.scheduling.evolution.Appraiser;
import parksim.scheduling.evolution.BestPlans;
import parksim.scheduling.evolution.Breeder;
import parksim.scheduling.evolution.Budget;
import parksim.scheduling.evolution.Evolution;
import parksim.scheduling.evolution.Goal;
import parksim.scheduling.evolution.GoalResult;
import parksim.scheduling.evolution.Score;
import parksim.scheduling.program.JointProgram.Solved;
import parksim.solver.Effort;

/**
 * The genetic search over workshops and transfers, with the machines' rows held fixed. Stores and targets leave blind
 * changes almost no chance, so a child is the joint program solved again: free where its parents differ and in one
 * random stretch of time or group of workshops, and elsewhere as they agree.
 */
public final class WorkshopSearch implements Breeder<Solved> {
    private static final int NODES_PER_CHILD = 30;
    /** About how many switches a mutation frees. */
    private static final int FREED = 90;

    private static final double GAP = 1e-4;
    /** A child costs about as much time as this many evaluations of a job schedule. */
    private static final long EVALUATIONS_PER_CHILD = 200_000;

    private static final long USUAL_CHILDREN = 16;
    /** A long program's children take seconds each, and the last six of the usual number gain about 0.1%. */
    private static final long USUAL_CHILDREN_IF_LONG = 10;

    private final Situation situation;
    private final Goal goal;
    private final Budget budget;
    private final JointProgram program;
    private final BestPlans bestPlans = new BestPlans();
    private final Map<Plan, Appraiser.Appraisal> appraisals = new ConcurrentHashMap<>();
    private final Solved founder;
    private final List<String> workshops;

    private WorkshopSearch(Situation situation, Goal goal, Budget budget, JointProgram program, Solved founder) {
        this.situation = situation;
        this.goal = goal;
        this.budget = budget;
        this.program = program;
        this.founder = founder;
        workshops = Named.names(situation.scenario().park().production().workshops());
    }

    public static GoalResult run(Situation situation, Goal goal, List<Plan.MachineRow> machineRows, Budget budget) {
        try (Appraiser appraiser =
                new Appraiser(situation, goal, budget.context().engine())) {
            budget.context().monitor().report(0, "solving for a first plan");
            Function<Goal, JointProgram> programFor = own -> new JointProgram(
                    situation,
                    own,
                    null,
                    machineRows,
                    appraiser,
                    budget.context().engine());
            // The shortest plan lies in any stretch that holds one, and a short stretch is solved far sooner.
            long now = situation.snapshot().now();
            long left = Math.min(goal.deadline(), situation.scenario().timing().horizon()) - now;
            for (long span = 2 * Ticks.HOUR; !goal.priced() && span < left; span += span / 2) {
                Optional<GoalResult> early =
                        found(situation, goal, budget, programFor.apply(goal.by(now + span)), false);
                if (early.isPresent()) {
                    return early.get();
                }
            }
            JointProgram program = programFor.apply(goal);
            return found(situation, goal, budget, program, false)
                    .or(() -> program.withShortCycles().flatMap(finer -> found(situation, goal, budget, finer, false)))
                    .or(() -> found(situation, goal, budget, program, true))
                    .orElseGet(() -> new GoalResult(
                            List.of(appraiser.appraise(Plan.EMPTY.withMachineRows(machineRows))),
                            List.of(),
                            Double.NaN));
        }
    }

    private static Optional<GoalResult> found(
            Situation situation, Goal goal, Budget budget, JointProgram program, boolean soft) {
        Optional<WorkshopSearch> search = program.construct(soft, WorkshopSearch::firstEffort)
                .map(first -> new WorkshopSearch(situation, goal, budget, program, first));
        // A plan that takes supply to its limit may count on a storage that is only partly active.
        Optional<JointProgram> stricter =
                search.filter(own -> !soft && own.lacksSupply()).flatMap(own -> program.withStoragesOnOrOff());
        return stricter.isPresent()
                ? found(situation, goal, budget, stricter.get(), false)
                : search.map(WorkshopSearch::run);
    }

    /** Without a first plan there is nothing to keep, so neither the time limit nor Ctrl-C cuts this short. */
    private static Effort firstEffort() {
        return new Effort(0.01, 1000, Effort.EXACT.time(), () -> false);
    }

    private static Effort effort(Budget budget, long nodes) {
        return new Effort(
                GAP, nodes, budget.timeLeft(), budget.context().monitor().stop());
    }

    private GoalResult run() {
        review(List.of(scored(founder)));
        int population = budget.population(4);
        long usual = program.isLong() ? USUAL_CHILDREN_IF_LONG : USUAL_CHILDREN;
        long children = budget.evaluations(usual * EVALUATIONS_PER_CHILD) / EVALUATIONS_PER_CHILD;
        List<Score> history = finished() || budget.spent()
                ? List.of(best())
                : Evolution.run(this, budget, population, budget.generations((int)
                        Math.max(1, children / (population / 2) - 1)));
        return new GoalResult(bestPlans.plans(), history, Double.NaN)
                .withBound(tasksAbsent() ? founder.bound() : Double.NaN);
    }

    private boolean lacksSupply() {
        return appraisal(founder).supply().shortKwh() > 1e-5;
    }

    private boolean tasksAbsent() {
        return founder.plan().machineRows().isEmpty();
    }

    @Override
    public Scored<Solved> create(int index, RandomGenerator random) {
        return index < 2 ? scored(founder) : breed(founder, founder, random);
    }

    @Override
    public Scored<Solved> breed(Solved one, Solved other, RandomGenerator random) {
        Predicate<MaterialColumns.Switch> mutated = random.nextInt(3) > 0 ? stretch(random) : group(random);
        Predicate<MaterialColumns.Switch> differs =
                each -> Math.abs(one.values()[each.column()] - other.values()[each.column()]) > 0.5;
        return scored(
                budget.spent()
                        ? one
                        : program.vary(one, mutated.or(differs), effort(budget, NODES_PER_CHILD))
                                .orElse(one));
    }

    /** Two stretches, so that work can move from one to the other. */
    private Predicate<MaterialColumns.Switch> stretch(RandomGenerator random) {
        int periods = program.grid().periods();
        int length = Math.max(2, FREED / 2 / Math.max(1, workshops.size()));
        int first = random.nextInt(periods + length) - length;
        int second = random.nextInt(periods + length) - length;
        return each -> (each.instant() >= first && each.instant() <= first + length)
                || (each.instant() >= second && each.instant() <= second + length);
    }

    private Predicate<MaterialColumns.Switch> group(RandomGenerator random) {
        List<String> fixed = new ArrayList<>(workshops);
        Collections.shuffle(fixed, new Random(random.nextLong()));
        fixed.subList(
                        0,
                        Math.min(
                                fixed.size(),
                                Math.max(2, FREED / Math.max(1, program.grid().periods()))))
                .clear();
        return each -> !fixed.contains(each.element());
    }

    private Scored<Solved> scored(Solved solved) {
        return new Scored<>(solved, appraisal(solved).score());
    }

    /** Each appraisal starts cold, so that it does not matter which thread made which before. */
    private Appraiser.Appraisal appraisal(Solved solved) {
        Appraiser.Appraisal appraisal = appraisals.get(solved.plan());
        if (appraisal == null) {
            try (Appraiser appraiser =
                    new Appraiser(situation, goal, budget.context().engine())) {
                appraisal = appraiser.appraise(solved.plan());
            }
            appraisals.put(solved.plan(), appraisal);
        }
        return appraisal;
    }

    @Override
    public boolean alike(Scored<Solved> one, Scored<Solved> other) {
        return one.individual().plan().equals(other.individual().plan());
    }

    @Override
    public List<Scored<Solved>> review(List<Scored<Solved>> population) {
        population.forEach(scored -> bestPlans.offer(
                requireNonNull(appraisals.get(scored.individual().plan()))));
        appraisals
                .keySet()
                .retainAll(population.stream()
                        .map(scored -> scored.individual().plan())
                        .collect(Collectors.toSet()));
        return population;
    }

    @Override
    public Score best() {
        return bestPlans.best();
    }

    @Override
    public boolean finished() {
        return best().feasible() && best().value() - founder.bound() <= GAP * Math.abs(best().value());
    }
}
