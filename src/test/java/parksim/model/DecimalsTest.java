package parksim.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DecimalsTest {
    @Property(tries = 20, seed = "1")
    void digitsAreThoseOfExactArithmetic(@ForAll long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 2000; i++) {
            double value = (random.nextInt(2_000_001) - 1_000_000)
                    / Math.pow(random.nextBoolean() ? 2 : 10, random.nextInt(14));
            int places = random.nextInt(13);
            assertThat(Decimals.text(value, places))
                    .isEqualTo(new BigDecimal(value)
                            .setScale(places, RoundingMode.HALF_EVEN)
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
