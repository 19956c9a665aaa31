package parksim.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import parksim.Sketch;
import parksim.dispatch.devices.MarketSetpoint;
import parksim.dispatch.devices.ParkState;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.Refinements;
import parksim.dispatch.program.Window;
import parksim.dispatch.program.WindowModel;
import parksim.dispatch.rules.Formulation;
import parksim.model.Ticks;
import parksim.model.scenario.Scenario;
import parksim.solver.FailingSolver;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Solver;
import parksim.solver.SolverException;

class LexicographicTest {
    /** An hour in which a load of 100 kW can have 60. */
    private static Formulation shortage() {
        Scenario scenario = Sketch.of("horizon: 1h", Sketch.GRID + "loads: {site: {bus: power, kw: 100}}")
                .set("markets.grid.max_buy_kw=60")
                .scenario();
        Slot hour = new Slot(
                0, Ticks.HOUR, scenario.timing().stepAt(0), Set.of(), Map.of(), new double[0], new double[1], 0);
        Formulation formulation = new Formulation(new WindowModel(
                new WindowModel.Placement(new LinearProgram(), "", new int[1], Map.of(), false),
                Window.of(List.of(hour)),
                new ParkState(scenario.park().energy()),
                new Refinements(false),
                true));
        formulation.close();
        return formulation;
    }

    @Test
    void whenLaterStagesFindNoSolutionTheFirstStandsAndCountsAsCut() {
        Formulation formulation = shortage();
        try (Solver solver = FailingSolver.after(1)) {
            Solution solution = Lexicographic.solve(formulation, solver);
            assertThat(formulation
                            .setpoints(solution, 0)
                            .of("grid", MarketSetpoint.class)
                            .buyKw())
                    .isCloseTo(60, within(1e-6));
            assertThat(solution.duals()).hasSize(formulation.program().rows().size());
            assertThat(solver.cutSearches()).isPositive();
        }
    }

    @Test
    void withoutAnySolutionItFails() {
        try (Solver solver = FailingSolver.after(0)) {
            assertThatThrownBy(() -> Lexicographic.solve(shortage(), solver))
                    .isInstanceOf(SolverException.class)
                    .hasMessageContaining("even with loads shed");
        }
    }
}
