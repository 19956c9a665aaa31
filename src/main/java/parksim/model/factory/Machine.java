package parksim.model.factory;

import org.jspecify.annotations.Nullable;

/** Works on one lot at a time. Without a buffer, any number of lots can wait for it. */
public record Machine(String name, @Nullable String buffer, Resource.Traits traits) implements Resource {}
