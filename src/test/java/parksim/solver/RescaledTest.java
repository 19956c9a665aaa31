package parksim.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RescaledTest {
    @Test
    void roundingIsNotBlownUpIntoAFlow() {
        LinearProgram program = new LinearProgram();
        program.column(program.family("power"), 0, 0, 1e7);
        program.column(program.family("power"), 1, 0, 1e7);
        program.expectValuesUpTo(1e7);
        program.minimise(Terms.of(0, 1));
        Solution found = new Solution(Solution.Status.OPTIMAL, new double[] {1e-9, 2}, new double[0], 0, 0);

        assertThat(program.unit()).isGreaterThan(1000);
        assertThat(new Rescaled(program).inOriginalUnits(found).values()).containsExactly(0, 2 * program.unit());
    }
}
