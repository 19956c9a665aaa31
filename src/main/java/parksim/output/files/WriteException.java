package parksim.output.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file could not be written. The message names it and the cause. */
public final class WriteException extends IOException {
    private static final long serialVersionUID = 1;

    public WriteException(Path file, IOException failure) {
        super("could not write " + file + ": " + cause(failure), failure);
    }

    /** The JDK gives some causes only as a class, with the path for a message. */
    static String cause(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "something of that name is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason != null ? reason : failure.toString();
    }
}
