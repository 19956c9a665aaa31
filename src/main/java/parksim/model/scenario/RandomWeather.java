package parksim.model.scenario;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;

/** Makes one replication's weather. */
public interface RandomWeather extends Serializable {
    /** {@code uniform} gives the n-th of a series of independent draws between 0 and 1. */
    Weather draw(IntToDoubleFunction uniform);
}
