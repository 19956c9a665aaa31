package parksim.input.series;

import parksim.model.Series;

/** What was understood of one series, for {@code describe}. */
public record SeriesNote(String path, String source, String unit, String zone, Series series, boolean price) {}
