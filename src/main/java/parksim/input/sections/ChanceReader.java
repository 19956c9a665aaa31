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
        return element.get("failures").readIfGiven(fields -> {
            long mtbf = fields.need("mtbf").positiveDuration(Ticks.HOUR);
            long mttr = fields.need("mttr").positiveDuration(Ticks.HOUR);
            boolean working = fields.get("clock")
                    .word(List.of("working", "calendar"), workingByDefault ? "working" : "calendar")
                    .equals("working");
            fields.check(mtbf + mttr >= Ticks.MINUTE, "mtbf", "mtbf and mttr together must be a minute or more");
            return new Failures(
                    mtbf,
                    mttr,
                    working,
                    spread(fields.get("up_time"), Spread.EXPONENTIAL),
                    spread(fields.get("repair_time"), Spread.EXPONENTIAL),
                    fields.get("capacity").number(Range.SHARE, 0));
        });
    }

    public static Spread spread(Value value, Spread fallback) {
        return !value.isGiven()
                ? fallback
                : value.read(fields -> {
                    Spread.Distribution distribution =
                            fields.need("distribution").choice(Spread.Distribution.FIXED);
                    boolean free = distribution == Spread.Distribution.LOGNORMAL
                            || distribution == Spread.Distribution.WEIBULL;
                    Value shape = fields.get("shape");
                    fields.check(
                            !shape.isGiven() || (distribution == Spread.Distribution.WEIBULL && !value.has("cv")),
                            "shape",
                            "only a Weibull distribution has a shape, in place of its cv");
                    if (shape.isGiven()) {
                        fields.get("cv");
                        return new Spread(
                                distribution, RandomTimes.weibullCv(shape.number(Range.between(0.2, 100), 1)));
                    }
                    double own = distribution == Spread.Distribution.EXPONENTIAL ? 1 : 0;
                    double cv = (free ? fields.need("cv") : fields.get("cv")).number(Range.between(0, 10), own);
                    fields.check(
                            free || cv == own,
                            "cv",
                            "this distribution's cv is always " + Decimals.brief(own)
                                    + "; leave it out, or use lognormal");
                    return new Spread(distribution, cv);
                });
    }
}
