package parksim.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SoakTest {
    @Test
    void aSimplexThatCyclesOnMarginalPricesGivesWayToAnother() {
        assertThat(Soak.play(186, () -> {})).isEmpty();
    }
}
