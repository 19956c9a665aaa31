package parksim.dispatch.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import parksim.dispatch.devices.Slot;

/** One of the equal periods counted from the scenario's start, with the hours that each slot has in it. */
public record Period(Map<Integer, Double> hoursBySlot) {

    public static List<Period> covering(List<Slot> slots, long length) {
        Map<Long, Period> periods = new TreeMap<>();
        for (int t = 0; t < slots.size(); t++) {
            Slot slot = slots.get(t);
            for (long begin = slot.from() / length * length; begin < slot.to(); begin += length) {
                periods.computeIfAbsent(begin, key -> new Period(new LinkedHashMap<>()))
                        .hoursBySlot
                        .put(t, slot.hoursWithin(begin, begin + length));
            }
        }
        return List.copyOf(periods.values());
    }
}
