package parksim.model.energy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Failures;

/** One unit with several duties, such as heating and cooling, whose converters' rated outputs share one capacity. */
public record SharedCapacity(String name, List<String> converters, double capacityKw, @Nullable Failures failures)
        implements Equipment {}
