package parksim.app;

import java.util.List;
import parksim.search.SearchContext;

/** What a use needs of the door through which it is called. */
public interface Caller {
    /** With {@code stoppable}, a request to stop lets the work end early and still give results. */
    SearchContext context(boolean stoppable);

    void warn(String message);

    /** Announces result files before the work, so that a caller who could not write them may refuse. */
    default void expect(List<String> files) {}
}
