package parksim.dispatch.devices;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import parksim.model.Named;
import parksim.model.energy.Energy;

/** What one window hands to the next. It changes only by committing a slot. */
public final class ParkState {
    public final Energy energy;
    private final Map<String, Record> byDevice = new HashMap<>();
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
