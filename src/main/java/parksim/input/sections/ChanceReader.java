package parksim.input.sections;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.chance.RandomTimes;
import parksim.input.text.Range;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Decimals;
import parksim.model.Failures;
import parksim.model.Spread;
import parksim.model.Ticks;

/** Reads what is random about an element. */
public final class ChanceReader {
    private ChanceReader() {}

    public static @Nullable Failures failures(Fields element, boolean workingByDefault) {
        return element.get("failures", "Random failures, which act only in studies")
                .readIfGiven(f -> {
                    long mtbf = f.need("mtbf", "The mean time between failures").positiveDuration(Ticks.HOUR);
                    long mttr = f.need("mttr", "The mean time to repair").positiveDuration(Ticks.HOUR);
                    String clock = f.get("clock", "The time in which it wears")
                            .word(List.of("working", "calendar"), workingByDefault ? "working" : "calendar");
                    f.check(mtbf + mttr >= Ticks.MINUTE, "mtbf", "mtbf and mttr together must be a minute or more");
                    return new Failures(
                            mtbf,
                            mttr,
                            clock.equals("working"),
                            spread(f.get("up_time", "How times between failures vary"), Spread.EXPONENTIAL),
                            spread(f.get("repair_time", "How repair times vary"), Spread.EXPONENTIAL),
                            f.get("capacity", "The share that is left").number(Range.SHARE, 0),
                            endKnown(f));
                });
    }

    public static boolean endKnown(Fields f) {
        return f.get("end_known", "Whether the end is known while it lasts").flag(true);
    }

    public static Spread spread(Value value, Spread fallback) {
        return value.common("spread", fallback, given -> given.read(ChanceReader::spread));
    }

    private static Spread spread(Fields f) {
        Spread.Distribution distribution =
                f.need("distribution", "The kind of distribution").choice(Spread.Distribution.FIXED);
        boolean free = distribution == Spread.Distribution.LOGNORMAL || distribution == Spread.Distribution.WEIBULL;
        Value shape = f.get("shape", "A Weibull shape, in place of cv");
        f.check(
                !shape.isGiven()
                        || (distribution == Spread.Distribution.WEIBULL
                                && !f.owner().has("cv")),
                "shape",
                "only a Weibull distribution has a shape, in place of its cv");
        Value stated = f.needIf(free && !shape.isGiven(), "cv", "Deviation over mean; the distribution's by default");
        double weibull = shape.number(Range.between(0.2, 100), Double.NaN);
        if (shape.isGiven()) {
            return new Spread(distribution, RandomTimes.weibullCv(Double.isNaN(weibull) ? 1 : weibull));
        }
        double own = distribution == Spread.Distribution.EXPONENTIAL ? 1 : 0;
        double cv = stated.number(Range.between(0, 10), own);
        f.check(
                free || cv == own,
                "cv",
                "this distribution's cv is always " + Decimals.brief(own) + "; leave it out, or use lognormal");
        return new Spread(distribution, cv);
    }
}
