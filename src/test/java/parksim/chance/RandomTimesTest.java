package parksim.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import parksim.model.Spread;
import parksim.model.Ticks;

class RandomTimesTest {
    @ParameterizedTest
    @CsvSource({"FIXED, 0", "EXPONENTIAL, 1", "LOGNORMAL, 0.4", "WEIBULL, 0.5"})
    void timesHaveTheStatedMeanAndSpread(Spread.Distribution distribution, double cv) {
        RandomTimes times = new RandomTimes(new Spread(distribution, cv));
        Draws draws = new Chance(1, 1).draws("M", "test");
        double[] sample = LongStream.range(0, 100_000)
                .mapToDouble(i -> Ticks.hours(times.draw(Ticks.HOUR, draws, i)))
                .toArray();
        assertThat(Arrays.stream(sample).average().orElseThrow()).isCloseTo(1, within(0.01));
        assertThat(Math.sqrt(Arrays.stream(sample)
                        .map(time -> (time - 1) * (time - 1))
                        .average()
                        .orElseThrow()))
                .isCloseTo(cv, within(0.015));
    }

    @Test
    void aWeibullOfShapeTwoIsRayleighs() {
        assertThat(RandomTimes.weibullCv(2)).isCloseTo(Math.sqrt(4 / Math.PI - 1), within(1e-9));
    }
}
