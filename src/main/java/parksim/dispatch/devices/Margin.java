package parksim.dispatch.devices;

import parksim.model.energy.Storage;

/**
 * How far one element could raise or lower its supply to a bus within a slot, after Wang and others (2026, eq. 2 to 4 and
 * 18). It is the least of a limit and of a room that is linear in one of the element's settings.
 */
public record Margin(String bus, boolean up, double limitKw, double roomKw, double roomPerUnit) {
    /** Infinite where nothing limits the element. */
    public double kw(double setting) {
        return Math.max(0, Math.min(limitKw, roomKw + roomPerUnit * setting));
    }

    /** Upward, for a store of energy, whose setting is its level. */
    static Margin discharging(String bus, double limitKw, double minKwh, Storage.Side side, Slot slot) {
        double given = side.efficiency() / slot.hours();
        return new Margin(bus, true, limitKw, -minKwh * given, given);
    }

    static Margin charging(String bus, double limitKw, double maxKwh, Storage.Side side, Slot slot) {
        double taken = 1 / side.efficiency() / slot.hours();
        return new Margin(bus, false, limitKw, maxKwh * taken, -taken);
    }
}
