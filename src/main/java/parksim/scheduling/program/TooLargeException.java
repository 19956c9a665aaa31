package parksim.scheduling.program;

/** The chosen method cannot take a problem of this size. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooLargeException(String message) {
        super(message);
    }
}
