package parksim.output.format;

import java.io.IOException;
import java.io.Writer;

/** The text of one result file, produced when it is written. */
@FunctionalInterface
public interface Content {
    void writeTo(Writer out) throws IOException;

    static Content of(String text) {
        return out -> out.write(text);
    }
}
