package parksim.model.energy;

import java.io.Serializable;
import parksim.model.Series;

/** What each kWh through a device costs, emits and is allowed to emit. */
public record Rates(double omPerKwh, Series co2KgPerKwh, double allowanceKgPerKwh) implements Serializable {}
