package parksim.production;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** The machines and workshops, by their place in the model, that get no power for work, and none for standby. */
public record Pauses(SortedSet<Integer> work, SortedSet<Integer> standby) {
    public static final Pauses NONE = new Pauses(Collections.emptySortedSet(), Collections.emptySortedSet());

    public boolean isEmpty() {
        return work.isEmpty() && standby.isEmpty();
    }

    public boolean includes(Pauses other) {
        return work.containsAll(other.work) && standby.containsAll(other.standby);
    }

    public Pauses with(Collection<Integer> moreWork, Collection<Integer> moreStandby) {
        Pauses more = new Pauses(new TreeSet<>(work), new TreeSet<>(standby));
        more.work.addAll(moreWork);
        more.standby.addAll(moreStandby);
        return more;
    }

    public Pauses without(int resource) {
        Pauses fewer = with(List.of(), List.of());
        fewer.work.remove(resource);
        fewer.standby.remove(resource);
        return fewer;
    }
}
