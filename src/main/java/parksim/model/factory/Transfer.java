package parksim.model.factory;

import org.jspecify.annotations.Nullable;
import parksim.model.Equipment;
import parksim.model.Failures;

/** Carries material between buffers, by plan or as it comes. */
public record Transfer(
        String name,
        String from,
        String to,
        long delay,
        double loss,
        double costPerUnit,
        boolean automatic,
        double minPerH,
        double maxPerH,
        @Nullable Failures failures)
        implements Equipment {}
