package parksim.dispatch;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import parksim.dispatch.devices.Slot;

/** Gives each slot a place that it keeps while the window slides, so that the solver's basis stays valid. */
final class SlotPlaces {
    private Map<Long, Integer> placeByEnd = Map.of();

    int[] places(List<Slot> slots) {
        BitSet taken = new BitSet();
        int[] places = new int[slots.size()];
        for (int t = 0; t < places.length; t++) {
            places[t] = placeByEnd.getOrDefault(slots.get(t).to(), -1);
            if (places[t] >= 0) {
                taken.set(places[t]);
            }
        }
        placeByEnd = new HashMap<>();
        int free = -1;
        for (int t = 0; t < places.length; t++) {
            if (places[t] < 0) {
                free = taken.nextClearBit(free + 1);
                places[t] = free;
            }
            placeByEnd.put(slots.get(t).to(), places[t]);
        }
        return places;
    }
}
