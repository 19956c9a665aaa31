package parksim.model.scenario;

import java.io.Serializable;

/** What the dispatcher believes of coming weather. */
public sealed interface Forecast extends Serializable {
    /** It knows. */
    record Perfect() implements Forecast {}

    /** It expects each hour to repeat the same hour of the last day it has seen. */
    record Persistence() implements Forecast {}

    /** It expects another weather. */
    record Other(Weather weather) implements Forecast {}
}
