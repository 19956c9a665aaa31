package parksim.input;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import parksim.input.series.SeriesNote;
import parksim.model.scenario.Pricing;
import parksim.model.scenario.Scenario;
import parksim.model.scenario.Search;
import parksim.model.scenario.Sizing;

/**
 * A scenario as read, with what the reader has to say about it.
 *
 * @param files every file that it came from
 */
public record Loaded(
        Scenario scenario,
        Search search,
        @Nullable Sizing sizing,
        @Nullable Pricing pricing,
        Rewrite source,
        List<String> warnings,
        List<SeriesNote> series,
        String weatherSource,
        List<Path> files) {}
