package parksim.model;

import org.jspecify.annotations.Nullable;

/** Anything that a fault can strike. */
public interface Equipment extends Named {
    @Nullable
    Failures failures();
}
