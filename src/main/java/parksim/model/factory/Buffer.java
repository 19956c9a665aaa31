package parksim.model.factory;

import parksim.model.Named;

/** A store of material, or the places where lots wait for a machine. */
public record Buffer(String name, double capacity, double initial, double target, double valuePerUnit)
        implements Named {}
