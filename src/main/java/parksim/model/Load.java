package parksim.model;

/** A demand outside production. With an infinite {@code unservedCostPerKwh} it is shed only as a last resort. */
public record Load(String name, String bus, Series kw, double unservedCostPerKwh) implements Named {}
