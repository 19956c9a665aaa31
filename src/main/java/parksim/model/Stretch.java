package parksim.model;

import java.io.Serializable;

/** The time from one moment up to, but without, another. */
public record Stretch(long from, long to) implements Serializable {}
