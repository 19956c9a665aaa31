package parksim.model.factory;

import java.io.Serializable;
import java.util.Map;
import java.util.stream.Stream;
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

    /** Its draws on standby, in a setup, when off and when warming up. */
    default Stream<Map<String, Double>> drawsBesideWork() {
        Availability.SwitchOff off = traits().availability().switchOff();
        return Stream.concat(
                Stream.of(
                        traits().standbyKw(),
                        this instanceof Machine machine ? machine.setups().kw() : Map.<String, Double>of()),
                off == null ? Stream.empty() : Stream.of(off.kw(), off.warmUpKw()));
    }

    /** What machines and workshops have in common. Maps are keyed by bus. */
    record Traits(
            String factory,
            Map<String, Double> standbyKw,
            Map<String, Double> co2KgPerKwh,
            int priority,
            Spread timeVariation,
            @Nullable Failures failures,
            Availability availability)
            implements Serializable {}
}
