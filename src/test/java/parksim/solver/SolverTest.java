package parksim.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import parksim.solver.text.LpFormat;

class SolverTest {
    /** Minimise -x - 2y with x + y at most 3.5 and y a whole number up to 2.5. */
    private static LinearProgram program() {
        LinearProgram program = new LinearProgram();
        int x = program.column(program.family("x"), 0, 0, LinearProgram.UNLIMITED);
        int y = program.integer(program.family("e 1"), 0, 0, 2.5);
        program.atMost(program.family("sum"), 0, Terms.of(x, 1).add(y, 1), 3.5);
        program.minimise(Terms.of(x, -1).add(y, -2), 10, 1);
        return program;
    }

    /** The last answer is repeated. */
    private static Supplier<Optional<Engine>> answering(Solution... solutions) {
        return () -> Optional.of(new Engine() {
            private int asked;

            @Override
            public Engine another() {
                return this;
            }

            @Override
            public String name() {
                return "broken";
            }

            @Override
            public Solution solveRelaxed(LinearProgram program) {
                return solutions[Math.min(asked++, solutions.length - 1)];
            }

            @Override
            public Solution solveInteger(LinearProgram program, Effort effort, double[] hint) {
                return solveRelaxed(program);
            }

            @Override
            public void close() {}
        });
    }

    @Test
    void anAnswerThatNeedsOutputFromAUnitThatIsOffIsRefusedToABriefSolve() {
        LinearProgram program = new LinearProgram();
        int output = program.column(program.family("output"), 0, 0, 2e6);
        int on = program.integer(program.family("on"), 0, 0, 0);
        program.atMost(program.family("ceiling"), 0, Terms.of(output, 1).add(on, -2e6), 0);
        program.minimise(Terms.of(output, 1));
        program.expectValuesUpTo(2e6);
        Solution stray = new Solution(Solution.Status.OPTIMAL, new double[] {5e-7, 1e-9}, new double[1], 0, 0);
        Solution none = Solution.none(Solution.Status.INFEASIBLE);
        try (Solver solver = new Solver(List.of(answering(stray, none, stray, none)))) {
            assertThat(solver.solveBriefly(program).status()).isEqualTo(Solution.Status.INFEASIBLE);
            assertThat(solver.solve(program).optimal()).isTrue();
        }
    }

    static Stream<Solution> badAnswers() {
        return Stream.of(
                Solution.none(Solution.Status.FAILED),
                new Solution(Solution.Status.FEASIBLE, new double[] {0, 0}, new double[1], 10, 0),
                new Solution(Solution.Status.OPTIMAL, new double[] {9, 2}, new double[1], -3, -3));
    }

    @ParameterizedTest
    @EnumSource(names = {"OJALGO", "NATIVE"})
    void findsTheIntegerOptimumAndItsDual(EngineChoice engine) {
        try (Solver solver = Solver.open(engine)) {
            Solution solution = solver.solve(program());
            assertThat(solution.objective()).isCloseTo(4.5, within(1e-9));
            assertThat(solution.duals()[0]).isCloseTo(-1, within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("badAnswers")
    void aFailureATimeLimitOrAWrongAnswerGoesToTheOtherEngine(Solution bad) {
        try (Solver solver = new Solver(List.of(answering(bad), () -> Optional.of(new OjAlgoEngine())))) {
            assertThat(solver.solve(program()).objective()).isCloseTo(4.5, within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("badAnswers")
    void isNeverTakenForAnOptimum(Solution bad) {
        try (Solver solver = new Solver(List.of(answering(bad), answering(bad)))) {
            assertThatThrownBy(() -> solver.solve(program())).isInstanceOf(SolverException.class);
        }
    }

    /** A market split problem, whose relaxation's bound of 0 takes branch and bound millions of nodes to lift. */
    @Test
    void aBriefSolveOfAFreakProgramEndsWithItsBestAndSaysSo() {
        Random random = new Random(1);
        LinearProgram program = new LinearProgram();
        int[] chosen = IntStream.range(0, 30)
                .map(i -> program.integer(program.family("x"), i, 0, 1))
                .toArray();
        Terms missed = new Terms();
        for (int row = 0; row < 4; row++) {
            int[] weights = random.ints(chosen.length, 0, 100).toArray();
            int over = program.column(program.family("over"), row, 0, LinearProgram.UNLIMITED);
            int under = program.column(program.family("under"), row, 0, LinearProgram.UNLIMITED);
            Terms sum = Terms.of(over, -1).add(under, 1);
            IntStream.range(0, chosen.length).forEach(i -> sum.add(chosen[i], weights[i]));
            program.equal(
                    program.family("half"),
                    row,
                    sum,
                    Math.floor(IntStream.of(weights).sum() / 2.0));
            missed.add(over, 1).add(under, 1);
        }
        program.minimise(missed);
        try (Solver solver = Solver.open(EngineChoice.NATIVE)) {
            assertThat(program.admits(solver.solveBriefly(program).values(), 1e-6))
                    .isTrue();
            assertThat(solver.cutSearches()).isEqualTo(1);
        }
    }

    @Test
    void exportsTheProgramInLpFormat() {
        assertThat(LpFormat.text(program()))
                .isEqualTo(
                        """
                Minimize
                 cost: + 10 one - 1 x_0 - 2 _e_1_0
                Subject To
                 sum_0_max: + 1 x_0 + 1 _e_1_0 <= 3.5
                Bounds
                 one = 1
                 0 <= x_0 <= +inf
                 0 <= _e_1_0 <= 2.5
                General
                 _e_1_0
                End
                """);
    }

    @Test
    void infeasibleAndUnboundedAreNotMistakenForEachOther() {
        for (EngineChoice engine : List.of(EngineChoice.NATIVE, EngineChoice.OJALGO)) {
            for (int least = 0; least <= 2; least += 2) {
                LinearProgram program = new LinearProgram();
                program.minimise(Terms.of(program.column(program.family("ray"), 0, 0, LinearProgram.UNLIMITED), -1));
                // So many columns that presolve is used.
                for (int i = 0; i < (least == 0 ? 20_001 : 1); i++) {
                    program.atLeast(
                            program.family("floor"),
                            i,
                            Terms.of(program.column(program.family("x"), i, 0, 1), 1),
                            i == 0 ? least : 0);
                }
                try (Solver solver = Solver.open(least == 0 ? EngineChoice.NATIVE : engine)) {
                    assertThat(solver.solve(program).status())
                            .isEqualTo(least == 0 ? Solution.Status.UNBOUNDED : Solution.Status.INFEASIBLE);
                }
            }
        }
    }

    @Test
    void aSearchWithAGapNeverClaimsABoundBeyondTheOptimum() {
        Random random = new Random(4);
        for (int trial = 0; trial < 20; trial++) {
            int[] weights = random.ints(10, 20, 60).toArray();
            int[] values = Arrays.stream(weights)
                    .map(weight -> weight + random.nextInt(6))
                    .toArray();
            LinearProgram program = new LinearProgram();
            Terms load = new Terms();
            Terms loss = new Terms();
            for (int i = 0; i < 10; i++) {
                int taken = program.integer(program.family("taken"), i, 0, 1);
                load.add(taken, weights[i]);
                loss.add(taken, -values[i]);
            }
            program.atMost(program.family("room"), 0, load, 200);
            program.minimise(loss);
            int best = IntStream.range(0, 1024)
                    .filter(set -> sum(weights, set) <= 200)
                    .map(set -> sum(values, set))
                    .max()
                    .orElseThrow();
            try (Solver solver = Solver.open(EngineChoice.OJALGO)) {
                assertThat(solver.search(
                                        program,
                                        new Effort(0.05, 10_000, Effort.EXACT.time(), () -> false),
                                        new double[0])
                                .bound())
                        .isLessThanOrEqualTo(-best + 1e-6);
            }
        }
    }

    private static int sum(int[] amounts, int set) {
        return IntStream.range(0, amounts.length)
                .map(i -> (set >> i & 1) * amounts[i])
                .sum();
    }
}
