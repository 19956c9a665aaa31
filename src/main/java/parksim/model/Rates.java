package parksim.model;

import java.io.Serializable;

/** What each kWh through a device costs, emits and is allowed to emit. */
public record Rates(double omPerKwh, Series co2KgPerKwh, double allowanceKgPerKwh) implements Serializable {}
