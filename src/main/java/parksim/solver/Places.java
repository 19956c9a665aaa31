package parksim.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds what was made for a family's place in an earlier program, or makes it. */
final class Places<T> {
    private final Map<String, List<@Nullable T>> byName = new HashMap<>();
    private final List<@Nullable List<@Nullable T>> byIndex = new ArrayList<>();
    private final Supplier<T> maker;

    Places(Supplier<T> maker) {
        this.maker = maker;
    }

    /** Family indices hold for one program only. */
    void expect(LinearProgram program) {
        byIndex.clear();
        byIndex.addAll(Collections.nCopies(program.familyCount(), null));
    }

    T get(Family family, int place) {
        List<@Nullable T> places = byIndex.get(family.index());
        if (places == null) {
            places = byName.computeIfAbsent(family.name(), name -> new ArrayList<>());
            byIndex.set(family.index(), places);
        }
        while (places.size() <= place) {
            places.add(null);
        }
        T found = places.get(place);
        if (found == null) {
            found = maker.get();
            places.set(place, found);
        }
        return found;
    }
}
