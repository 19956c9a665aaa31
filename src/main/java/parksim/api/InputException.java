package parksim.api;

/** Bad input. The message has a line for each mistake, with its file, its line and the fix. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InputException(String message, RuntimeException cause) {
        super(message, cause);
    }
}
