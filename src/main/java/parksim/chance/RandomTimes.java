package parksim.chance;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import parksim.model.Spread;
import parksim.model.Ticks;

/** Scatters times around their mean by inverting the distribution, so that one draw gives one time. */
public final class RandomTimes {
    private final DoubleUnaryOperator factorAtQuantile;

    public RandomTimes(Spread spread) {
        factorAtQuantile = switch (spread.distribution()) {
            case FIXED -> u -> 1;
            case EXPONENTIAL -> u -> -StrictMath.log(1 - u);
            case LOGNORMAL -> lognormal(spread.cv());
            case WEIBULL -> weibull(spread.cv());
        };
    }

    public long draw(long mean, Draws draws, long index) {
        return at(mean, draws.uniform(index));
    }

    long at(long mean, double quantile) {
        double time = mean * factorAtQuantile.applyAsDouble(quantile);
        return Math.min(Ticks.NEVER, Math.max(Math.min(1, mean), Math.round(time)));
    }

    /** The chance of a time under the limit. Times grow with their quantile, so bisection finds it. */
    double chanceUnder(long mean, long limit) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < 100; i++) {
            double middle = (low + high) / 2;
            if (at(mean, middle) < limit) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public static double weibullCv(double shape) {
        return Math.sqrt(StrictMath.expm1(Gamma.logGamma(1 + 2 / shape) - 2 * Gamma.logGamma(1 + 1 / shape)));
    }

    private static DoubleUnaryOperator lognormal(double cv) {
        double variance = StrictMath.log(1 + cv * cv);
        return u -> StrictMath.exp(Math.sqrt(2 * variance) * Erf.erfInv(2 * u - 1) - variance / 2);
    }

    private static DoubleUnaryOperator weibull(double cv) {
        double power = inverseShape(cv);
        double mean = Gamma.gamma(1 + power);
        return u -> StrictMath.pow(-StrictMath.log(1 - u), power) / mean;
    }

    /** The cv grows with 1 / shape, so bisection finds it. */
    private static double inverseShape(double cv) {
        double low = 0;
        double high = 20;
        for (int i = 0; i < 60; i++) {
            double middle = (low + high) / 2;
            if (weibullCv(1 / middle) < cv) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
