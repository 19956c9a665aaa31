package parksim.dispatch.devices;

import java.util.ArrayList;
import java.util.List;
import parksim.model.Pairs;
import parksim.model.energy.Bus;

/** How the park runs in one slot: its devices and loads in the model's order, and its buses. */
public record Setpoints(Slot slot, List<Setpoint> devices, List<Balance> buses) {
    /** A bus's vented surplus, production that it cannot carry, and the cost of one more kWh drawn. */
    public record Balance(Bus bus, double ventKw, double shortKw, double marginalPrice) {}

    public <S extends Setpoint> List<S> all(Class<S> kind) {
        return devices.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public <S> S of(String name, Class<S> kind) {
        for (Setpoint each : devices) {
            if (each.device().name().equals(name) && kind.isInstance(each)) {
                return kind.cast(each);
            }
        }
        throw new IllegalArgumentException("no setpoint for " + name);
    }

    /** The flows of every device, load and vent. */
    public List<Flow> flows() {
        List<Flow> flows = new ArrayList<>();
        devices.forEach(each -> flows.addAll(each.flows()));
        buses.stream()
                .filter(each -> each.bus.vent())
                .forEach(each -> flows.add(new Flow(Flow.VENT, each.bus.name(), -each.ventKw)));
        return flows;
    }

    /** The same, for a slot in which the renewables could give more or less. */
    public Setpoints inWeatherOf(Slot real) {
        List<Setpoint> all = new ArrayList<>(devices);
        int source = 0;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof RenewableSetpoint own) {
                all.set(
                        i,
                        new RenewableSetpoint(
                                own.device(), real.limit(own.device(), real.availableKw()[source++]), own.usedKw()));
            }
        }
        return new Setpoints(real, List.copyOf(all), buses);
    }

    public Setpoints withPricesOf(Setpoints other) {
        List<Balance> priced = new ArrayList<>();
        Pairs.each(
                buses,
                other.buses,
                (own, price) -> priced.add(new Balance(own.bus, own.ventKw, own.shortKw, price.marginalPrice)));
        return new Setpoints(slot, devices, List.copyOf(priced));
    }

    public boolean carriesProduction() {
        return buses.stream().allMatch(bus -> bus.shortKw() == 0);
    }
}
