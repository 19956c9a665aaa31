package parksim.model.scenario;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import parksim.model.Equipment;
import parksim.model.energy.Energy;
import parksim.model.factory.Production;

/** Everything that exists. */
public record Park(String name, String currency, Site site, Energy energy, Production production)
        implements Serializable {
    /** Everything that a fault can strike. */
    public List<Equipment> equipment() {
        List<Equipment> all = new ArrayList<>(energy.devices());
        all.addAll(production.resources());
        all.addAll(production.transfers());
        return all;
    }

    public Park withEnergy(Energy other) {
        return new Park(name, currency, site, other, production);
    }
}
