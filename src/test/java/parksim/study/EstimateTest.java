package parksim.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EstimateTest {
    @Test
    void theIntervalIsStudentsAndPercentilesInterpolate() {
        Estimate estimate = Estimate.of(new double[] {5, 1, Double.NaN, 3, 2, 4});
        assertThat(estimate.high() - 3).isCloseTo(2.7764 * Math.sqrt(2.5 / 5), within(1e-4));
        assertThat(List.of(estimate.p05(), estimate.p50(), estimate.p95())).containsExactly(1.2, 3.0, 4.8);
        assertThat(estimate.missing()).isEqualTo(1);
    }

    @Test
    void anAmountsIntervalStopsAtZero() {
        // The mean and its standard error are both 2.
        Estimate estimate = Estimate.ofAmounts(new double[] {0, 0, 0, 0, 10});
        assertThat(estimate.low()).isZero();
        assertThat(estimate.high()).isCloseTo(2 + 2.7764 * 2, within(1e-3));
    }

    @Test
    void wilsonsIntervalForNoneInTen() {
        assertThat(Estimate.chance(new double[10]).high()).isCloseTo(3.8415 / 13.8415, within(1e-4));
    }

    @Test
    void theWorstTwentiethOfForty() {
        assertThat(Estimate.worstTwentieth(
                        IntStream.rangeClosed(1, 40).asDoubleStream().toArray()))
                .isEqualTo(39.5);
    }
}
