package parksim.model.factory;

/** By which a free machine chooses among waiting lots of equal priority. */
public enum Rule {
    FIFO,
    EARLIEST_DUE,
    SHORTEST,
    CRITICAL_RATIO
}
