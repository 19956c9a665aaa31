package parksim.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoakTest {
    /** In a park of gigawatts, a battery that had used up its hours was left with under a watt. */
    @ParameterizedTest
    @ValueSource(longs = {792, 1144})
    void roundingOnAStorageThatIsOffIsNoActivity(long seed) {
        assertThat(Soak.play(seed, () -> {})).isEmpty();
    }

    @Test
    void roundingOnAConverterThatIsOffIsNoOutput() {
        assertThat(Soak.play(3784, () -> {})).isEmpty();
    }

    @Test
    void aLoadThatOwesAllThatItCanStillShiftHasADispatch() {
        assertThat(Soak.play(2373, () -> {})).isEmpty();
    }

    @Test
    void roundingInLaterHoursIsNotSpentOnTheReserveOfTheFirst() {
        assertThat(Soak.play(3607, () -> {})).isEmpty();
    }

    @Test
    void aSimplexThatCyclesOnMarginalPricesGivesWayToAnother() {
        assertThat(Soak.play(186, () -> {})).isEmpty();
    }
}
