package parksim.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import parksim.RandomPark;
import parksim.Sketch;
import parksim.audit.Audit;
import parksim.chance.Chance;
import parksim.cosim.books.Books;
import parksim.model.scenario.Scenario;
import parksim.solver.EngineChoice;

class RandomParksTest {
    private static double slack(double cost) {
        return 1e-4 * (Math.abs(cost) + 100);
    }

    /** The soak plays hundreds more. */
    @Property(tries = 20, seed = "1")
    void theAuditHoldsWhateverBreaks(@ForAll long seed, @ForAll boolean planned, @ForAll boolean random) {
        RandomPark park = new RandomPark(seed, 8).energy(false);
        park = (seed % 3 == 0 ? park.flexible() : park).shop(3, 4).mill().faults(4, false);
        Scenario scenario = (planned ? park.planned() : park.sketch()).scenario();
        RunOptions options = RunOptions.on(EngineChoice.NATIVE).withChance(random ? new Chance(seed, 1) : null);
        assertThat(Audit.findings(CoSimulation.run(scenario, options))).isEmpty();
    }

    @Property(tries = 30, seed = "6")
    void underInstantSupplyAFinerStepChangesNoVerdict(@ForAll long seed) {
        Sketch sketch = new RandomPark(seed, 8)
                .steadySupply()
                .shop(3, 5)
                .faults(3, false)
                .scenario("supply: instant")
                .sketch();
        RunResult hourly = sketch.run();
        RunResult fine = sketch.set("step=25min").run();
        assertThat(fine.production().jobs()).isEqualTo(hourly.production().jobs());
        assertThat(Sketch.messages(fine)).containsExactlyInAnyOrderElementsOf(Sketch.messages(hourly));
    }

    @Property(tries = 25, seed = "2")
    void bothEnginesAgree(@ForAll long seed) {
        Sketch sketch = new RandomPark(seed, 4).energy(false).faults(2, true).sketch();
        Books expected = sketch.dispatch(EngineChoice.NATIVE).books();
        Books actual = sketch.dispatch(EngineChoice.OJALGO).books();
        assertThat(actual.unservedKwh()).isCloseTo(expected.unservedKwh(), within(1e-2));
        assertThat(actual.totalCost()).isCloseTo(expected.totalCost(), within(slack(expected.totalCost())));
    }

    @Property(tries = 30, seed = "3")
    void runNeverBeatsDispatchOnTheSameDraws(@ForAll long seed) {
        Sketch sketch =
                new RandomPark(seed, 8).energy(true).shop(2, 3).faults(3, false).planned();
        double floor = sketch.dispatch(EngineChoice.NATIVE).books().totalCost();
        assertThat(sketch.run().books().totalCost()).isGreaterThan(floor - slack(floor));
    }

    @Property(tries = 20, seed = "4")
    void withEverythingInSightSolvingEveryStepAgainGainsAndLosesNothing(@ForAll long seed) {
        // In its first day a persistence forecast is right, but keeps the last answer from standing.
        Sketch sketch = new RandomPark(seed, 8)
                .energy(true)
                .faults(2, true)
                .sketch()
                .set("lookahead=8h", "forecast=persistence");
        double floor = sketch.dispatch(EngineChoice.NATIVE).books().totalCost();
        assertThat(sketch.run().books().totalCost()).isCloseTo(floor, within(slack(floor)));
    }

    @Property(tries = 40, seed = "5")
    void reorderingTheModelChangesNoOptimum(@ForAll long seed) {
        RandomPark park = new RandomPark(seed, 8).energy(true).shop(3, 4).faults(2, true);
        double cost = park.planned().dispatch(EngineChoice.NATIVE).books().totalCost();
        assertThat(park.shuffled()
                        .planned()
                        .dispatch(EngineChoice.NATIVE)
                        .books()
                        .totalCost())
                .isCloseTo(cost, within(slack(cost)));
    }
}
