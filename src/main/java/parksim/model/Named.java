package parksim.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Something users refer to by name. */
public interface Named extends Serializable {
    String name();

    static int indexOf(List<? extends Named> all, String name) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    static Map<String, Integer> indices(List<? extends Named> all) {
        Map<String, Integer> indices = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            indices.put(all.get(i).name(), i);
        }
        return Collections.unmodifiableMap(indices);
    }

    static List<String> names(List<? extends Named> all) {
        return all.stream().map(Named::name).toList();
    }
}
