package parksim.dispatch.devices;

import java.util.ArrayList;
import java.util.List;
import parksim.model.Fault;
import parksim.model.Named;
import parksim.model.energy.Converter;
import parksim.model.energy.Energy;
import parksim.model.energy.Fleet;
import parksim.model.energy.Load;
import parksim.model.energy.Storage;

/**
 * How far one element could raise or lower its supply to a bus within a slot, after Wang and others (2026, eq. 2 to 4 and
 * 18). It is the least of a limit and of a room that is linear in one of the element's settings.
 *
 * @param setting which value the room depends on
 * @param lever for a load, the lever meant
 */
public record Margin(
        Setting setting,
        int element,
        int lever,
        String bus,
        boolean up,
        double limitKw,
        double roomKw,
        double roomPerUnit) {

    /** The values on which margins depend. */
    public enum Setting {
        OUTPUT,
        STORAGE_LEVEL,
        FLEET_LEVEL,
        LEVER
    }

    /** Infinite where nothing limits the element. */
    public double kw(Setpoints set) {
        double value =
                switch (setting) {
                    case OUTPUT -> set.converters().get(element).kw();
                    case STORAGE_LEVEL -> set.storages().get(element).levelKwh();
                    case FLEET_LEVEL -> set.fleets().get(element).levelKwh();
                    case LEVER -> set.loads().get(element).leverKw().get(lever);
                };
        return Math.max(0, Math.min(limitKw, roomKw + roomPerUnit * value));
    }

    public static List<Margin> of(Energy energy, Slot slot) {
        List<Margin> margins = new ArrayList<>();
        for (int i = 0; i < energy.converters().size(); i++) {
            addConverter(margins, i, energy.converters().get(i), slot);
        }
        for (int i = 0; i < energy.storages().size(); i++) {
            Storage store = energy.storages().get(i);
            Battery battery = new Battery(
                    store, store.bus(), store.minKwh(), store.capacityKwh(), store.charge(), store.discharge(), 1);
            battery.addTo(margins, Setting.STORAGE_LEVEL, i, slot);
        }
        for (int i = 0; i < energy.fleets().size(); i++) {
            Fleet fleet = energy.fleets().get(i);
            Battery battery = new Battery(
                    fleet,
                    fleet.bus(),
                    fleet.charge().minKwh(),
                    fleet.charge().capacityKwh(),
                    fleet.charging(),
                    fleet.feeding(),
                    slot.pluggedHours(fleet) / slot.hours());
            battery.addTo(margins, Setting.FLEET_LEVEL, i, slot);
        }
        for (int i = 0; i < energy.loads().size(); i++) {
            addLoad(margins, i, energy.loads().get(i), slot);
        }
        return margins;
    }

    private static void addConverter(List<Margin> margins, int index, Converter unit, Slot slot) {
        for (String bus : unit.outputs().keySet()) {
            double ratio = unit.outputPerRatedKw(bus);
            margins.add(new Margin(
                    Setting.OUTPUT,
                    index,
                    0,
                    bus,
                    true,
                    ratio * unit.rampUpKwPerH() * slot.hours(),
                    ratio * slot.limit(unit, unit.capacityKw()),
                    -ratio));
            margins.add(new Margin(
                    Setting.OUTPUT,
                    index,
                    0,
                    bus,
                    false,
                    ratio * unit.rampDownKwPerH() * slot.hours(),
                    -ratio * slot.limit(unit, unit.minKw()),
                    ratio));
        }
    }

    private static void addLoad(List<Margin> margins, int index, Load load, Slot slot) {
        for (int i = 0; i < load.levers().size(); i++) {
            Load.Lever lever = load.levers().get(i);
            if (lever.way() != Load.Way.SUBSTITUTE) {
                margins.add(new Margin(
                        Setting.LEVER,
                        index,
                        i,
                        load.bus(),
                        lever.sign() < 0,
                        Double.POSITIVE_INFINITY,
                        lever.share() * slot.mean(load.kw()),
                        -1));
            }
        }
    }

    private record Battery(
            Named device, String bus, double minKwh, double maxKwh, Storage.Side in, Storage.Side out, double present) {
        void addTo(List<Margin> margins, Setting setting, int index, Slot slot) {
            double given = out.efficiency() / slot.hours();
            double taken = 1 / in.efficiency() / slot.hours();
            margins.add(new Margin(
                    setting,
                    index,
                    0,
                    bus,
                    true,
                    Fault.derate(slot.limit(device, out), present),
                    -minKwh * given,
                    given));
            margins.add(new Margin(
                    setting,
                    index,
                    0,
                    bus,
                    false,
                    Fault.derate(slot.limit(device, in), present),
                    maxKwh * taken,
                    -taken));
        }
    }
}
