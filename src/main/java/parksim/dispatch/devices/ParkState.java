package parksim.dispatch.devices;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import parksim.model.Named;
import parksim.model.energy.Energy;
import parksim.model.energy.Response;

/** What one window hands to the next. It changes only by committing a slot. */
public final class ParkState {
    public final Energy energy;
    private final Map<String, Record> byDevice = new HashMap<>();
    private final Map<String, Response> chosenAgain = new HashMap<>();
    private double periodNetKg;

    public ParkState(Energy energy) {
        this.energy = energy;
    }

    /** What a device has left here; nothing before the first slot. */
    <S extends Record> Optional<S> of(Named device, Class<S> kind) {
        return Optional.ofNullable(kind.cast(byDevice.get(device.name())));
    }

    void put(Named device, Record state) {
        byDevice.put(device.name(), state);
    }

    /** What an element that steers itself has last chosen; at first, what it had settled. */
    public Response response(Named element, Response settled) {
        return chosenAgain.getOrDefault(element.name(), settled);
    }

    public void chooseAgain(Named element, Response response) {
        chosenAgain.put(element.name(), response);
    }

    /** The state of another park that has some of the same elements. */
    public ParkState of(Energy other) {
        ParkState state = new ParkState(other);
        state.byDevice.putAll(byDevice);
        return state;
    }

    public double periodNetKg() {
        return periodNetKg;
    }

    /** {@code netKg} is the slot's emissions less allowances. */
    public void commit(Setpoints set, double netKg) {
        Slot slot = set.slot();
        set.devices().forEach(each -> each.carry(slot, this));
        long period = slot.to() / energy.carbon().period() * energy.carbon().period();
        periodNetKg =
                (period > slot.from() ? 0 : periodNetKg) + netKg * slot.hoursWithin(period, slot.to()) / slot.hours();
    }
}
