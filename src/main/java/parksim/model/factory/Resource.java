package parksim.model.factory;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Failures;
import parksim.model.Spread;

/** A machine or a workshop: something that works, and draws energy to do so. */
public sealed interface Resource extends Equipment permits Machine, Workshop {
    Traits traits();

    @Override
    default @Nullable Failures failures() {
        return traits().failures();
    }

    /** What machines and workshops have in common. Maps are keyed by bus. */
    record Traits(
            String factory,
            Map<String, Double> standbyKw,
            Map<String, Double> co2KgPerKwh,
            int priority,
            Spread timeVariation,
            @Nullable Failures failures)
            implements Serializable {}
}
