package parksim.model.scenario;

import java.io.Serializable;

/**
 * How a scenario's plant is run.
 *
 * @param instantSupply whether limits of supply always hold at every instant, and not only on a step's mean
 */
public record Operating(boolean instantSupply) implements Serializable {
    public static final Operating USUAL = new Operating(false);
}
