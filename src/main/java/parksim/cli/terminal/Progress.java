package parksim.cli.terminal;

import java.io.Console;
import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import parksim.search.ProgressMonitor;

/** Shows a long task's progress on stderr: a bar that redraws itself on a terminal, and otherwise an occasional line. */
public final class Progress implements ProgressMonitor.Listener {
    private static final int WIDTH = 24;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanoTime;
    private final long began;
    private long shownAt;
    private int drawn;
    private @Nullable Report first;

    private record Report(long at, double done) {}

    public Progress(PrintWriter err, boolean terminal) {
        this(err, terminal, System::nanoTime);
    }

    Progress(PrintWriter err, boolean terminal, LongSupplier nanoTime) {
        this.err = err;
        this.terminal = terminal;
        this.nanoTime = nanoTime;
        began = nanoTime.getAsLong();
        shownAt = began;
    }

    @Override
    public synchronized void progress(double done, String note) {
        long now = nanoTime.getAsLong();
        Report since = first == null ? new Report(now, done) : first;
        first = since;
        if (now - shownAt < (terminal ? 200e6 : shownAt == began ? 1e9 : 5e9)) {
            return;
        }
        shownAt = now;
        int filled = (int) (done * WIDTH);
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + Math.round(100 * done) + "%  "
                + left(since, new Report(now, done)) + note;
        err.print(terminal ? "\r" + line + " ".repeat(Math.max(0, drawn - line.length())) : line + "\n");
        err.flush();
        drawn = terminal ? line.length() : 0;
    }

    /** The pace counts from the first report, since reading the input says nothing of it. */
    private static String left(Report first, Report latest) {
        if (latest.done <= first.done) {
            return "";
        }
        long seconds = Math.round((latest.at - first.at) / 1e9 * (1 - latest.done) / (latest.done - first.done));
        return (seconds < 120 ? seconds + " s" : seconds / 60 + " min") + " left  ";
    }

    public synchronized void clear() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }

    /** Java 22 to 24 give a console even to a pipe, and add a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    public static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
