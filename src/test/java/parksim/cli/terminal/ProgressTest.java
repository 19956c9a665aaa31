package parksim.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter shown = new StringWriter();
    private final AtomicLong seconds = new AtomicLong();
    private final Progress progress =
            new Progress(new PrintWriter(shown), false, () -> TimeUnit.SECONDS.toNanos(seconds.get()));

    private void report(long atSecond, double done) {
        seconds.set(atSecond);
        progress.progress(done, "note");
    }

    /** A search of 50 s that begins after 10 s of reading. */
    @Test
    void theTimeLeftIgnoresWhatCameBeforeTheTask() {
        report(11, 0.02);
        assertThat(shown.toString()).endsWith("] 2%  note\n");
        report(20, 0.2);
        assertThat(shown.toString()).endsWith("] 20%  40 s left  note\n");
    }
}
