package parksim.model;

import java.util.List;
import java.util.function.BiConsumer;

/** Walks two lists that run in parallel. */
public final class Pairs {
    private Pairs() {}

    public static <A, B> void each(List<A> first, List<B> second, BiConsumer<A, B> action) {
        for (int i = 0; i < first.size(); i++) {
            action.accept(first.get(i), second.get(i));
        }
    }
}
