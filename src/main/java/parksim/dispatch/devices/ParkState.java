package parksim.dispatch.devices;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import parksim.model.Named;
import parksim.model.energy.Energy;
import parksim.model.energy.Response;

/** What one window hands to the next. It changes only by committing a slot. */
public final class ParkState {
    public final Energy energy;
    private final Map<String, Carried> byDevice = new HashMap<>();
    private final Map<String, Response> chosenAgain = new HashMap<>();
    private double periodNetKg;

    /** What one device hands to the next window. */
    interface Carried {
        /** The other is the same device's. */
        boolean isLike(Carried other);
    }

    public ParkState(Energy energy) {
        this.energy = energy;
    }

    /** What a device has left here; nothing before the first slot. */
    <S extends Carried> Optional<S> of(Named device, Class<S> kind) {
        return Optional.ofNullable(kind.cast(byDevice.get(device.name())));
    }

    void put(Named device, Carried state) {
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

    public ParkState copy() {
        ParkState copy = of(energy);
        copy.chosenAgain.putAll(chosenAgain);
        copy.periodNetKg = periodNetKg;
        return copy;
    }

    /** Whether a window would have the same answer from either, but for rounding. */
    public boolean isLike(ParkState other) {
        return chosenAgain.isEmpty()
                && other.chosenAgain.isEmpty()
                && (energy.carbon().tiers() == 1 || isNear(periodNetKg, other.periodNetKg))
                && byDevice.keySet().equals(other.byDevice.keySet())
                && byDevice.entrySet().stream()
                        .allMatch(own -> own.getValue().isLike(requireNonNull(other.byDevice.get(own.getKey()))));
    }

    static boolean isNear(double one, double other) {
        return Double.compare(one, other) == 0 || Math.abs(one - other) <= 1e-10 + 1e-9 * Math.abs(one);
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
