package parksim.input.text;

import java.nio.file.Path;

/** The input has mistakes. The message lists them, one a line, each with file, line and fix. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    /** Line 0 stands for the file as a whole. */
    public static BadInputException at(Path file, int line, String message) {
        return new BadInputException(Problems.where(file, line) + message);
    }
}
