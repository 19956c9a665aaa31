package parksim.input;

import parksim.model.Search;
import java.nio.file.Path;
import java.util.List;
import parksim.model.Scenario;

/**
 * A scenario as read, with what the reader has to say about it.
 *
 * @param files every file that it came from
 */
public record Loaded(Scenario scenario, Search search, List<String> warnings, List<SeriesNote> series, String weatherSource, List<Path> files) {}
