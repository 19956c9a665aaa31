package parksim.output.format;

import java.io.IOException;
import java.io.Writer;

/** The text of one result file, produced when it is written. */
@FunctionalInterface
public interface Content {
    void writeTo(Writer out) throws IOException;

    /** The same, marked as sharing no state with other contents, so that it may be written while they are. */
    default Content independent() {
        return (Independent) this::writeTo;
    }

    /** See {@link #independent}. */
    interface Independent extends Content {}

    static Content of(String text) {
        return out -> out.write(text);
    }
}
