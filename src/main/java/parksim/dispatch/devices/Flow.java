package parksim.dispatch.devices;

/** Mean power between an element and a bus over a slot, positive into the bus. */
public record Flow(String element, String bus, double kw) {
    /** The element that stands for a bus's discarded surplus. */
    public static final String VENT = "(vent)";
}
