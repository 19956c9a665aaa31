package parksim.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import parksim.cosim.Situation;
import parksim.model.Plan;
import parksim.model.Production;
import parksim.model.Search;
import parksim.search.Tools;
import parksim.solver.Effort;

/** Finds the best plan for one goal, by the method asked for. */
final class GoalSearch {
    private static final long MILP_NODES = 2000;

    private final Situation situation;
    private final Search.Method method;

    GoalSearch(Situation situation, Search.Method method) {
        this.situation = situation;
        this.method = method;
    }

    /** Where there are both jobs and workshops, the genetic searches take turns, each around the other's draws. */
    Found run(Goal goal, Budget budget) {
        Production production = situation.scenario().park().production();
        ShopProblem shop = new ShopProblem(production, situation.snapshot(), goal.deadline());
        boolean mills =
                !production.workshops().isEmpty() || !production.transfers().isEmpty();
        if (method == Search.Method.MILP) {
            return jointly(goal, shop, budget);
        }
        if (shop.size == 0) {
            return MillSearch.run(situation, goal, List.of(), budget);
        }
        if (!mills) {
            return JobSearch.run(situation, shop, goal, Plan.EMPTY, budget);
        }
        Found jobs = JobSearch.run(situation, shop, goal, Plan.EMPTY, budget.part(0, 0.25));
        Found both = MillSearch.run(
                situation,
                goal,
                jobs.best().plan().tasks(),
                budget.part(0.25, 0.7).unshaped());
        Found again = JobSearch.run(situation, shop, goal, both.best().plan(), budget.part(0.7, 1));
        Elite elite = new Elite();
        Stream.concat(both.plans().stream(), again.plans().stream()).forEach(elite::offer);
        List<Score> history = new ArrayList<>(both.history());
        again.history()
                .forEach(score -> history.add(
                        score.beats(both.best().score()) ? score : both.best().score()));
        return new Found(elite.plans(), history, Double.NaN);
    }

    private Found jointly(Goal goal, ShopProblem shop, Budget budget) {
        Tools tools = budget.tools();
        try (Appraiser appraiser = new Appraiser(situation, goal, tools.engine())) {
            tools.watch().report(0, "solving plan and dispatch together");
            JointProgram program = new JointProgram(
                    situation, goal, shop.size == 0 ? null : shop, List.of(), appraiser, tools.engine());
            long nodes = budget.timed() ? Long.MAX_VALUE : budget.evaluations(MILP_NODES);
            Optional<JointProgram.Solved> solved = program.solve(() ->
                    new Effort(1e-5, nodes, budget.timeLeft(), tools.watch().stop()));
            Optional<Appraiser.Appraisal> appraisal = solved.map(each -> appraiser.appraise(each.plan()));
            if (appraisal.isPresent() && appraisal.get().score().feasible()) {
                return new Found(
                                List.of(appraisal.get()),
                                List.of(appraisal.get().score()),
                                Double.NaN)
                        .withBound(solved.get().bound());
            }
            // The GA keeps the lots' buffers, which the program leaves out, or else shows the obstacle.
            Found bred = new GoalSearch(situation, Search.Method.GA)
                    .run(goal, budget.timed() ? budget.part(0.9, 1) : budget);
            return bred.withBound(solved.map(JointProgram.Solved::bound).orElse(Double.NaN));
        }
    }
}
