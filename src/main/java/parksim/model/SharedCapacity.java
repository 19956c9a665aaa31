package parksim.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit with several duties, such as heating and cooling, whose converters' rated outputs share one capacity. */
public record SharedCapacity(String name, List<String> converters, double capacityKw, @Nullable Failures failures)
        implements Equipment {}
