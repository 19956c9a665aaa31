package parksim.cli.terminal;

import java.io.Console;
import java.io.PrintWriter;
import parksim.search.ProgressMonitor;

/** Shows a long task's progress on stderr: a bar that redraws itself on a terminal, and otherwise an occasional line. */
public final class Progress implements ProgressMonitor.Listener {
    private static final int WIDTH = 24;

    private final PrintWriter err;
    private final boolean terminal;
    private final long began = System.nanoTime();
    private long shownAt = began;
    private int drawn;

    public Progress(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public synchronized void progress(double done, String note) {
        long now = System.nanoTime();
        if (now - shownAt < (terminal ? 200e6 : shownAt == began ? 1e9 : 5e9)) {
            return;
        }
        shownAt = now;
        int filled = (int) (done * WIDTH);
        long secondsLeft = done > 0 ? Math.round((now - began) / 1e9 * (1 - done) / done) : -1;
        String left =
                secondsLeft < 0 ? "" : (secondsLeft < 120 ? secondsLeft + " s" : secondsLeft / 60 + " min") + " left  ";
        String line = "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + Math.round(100 * done) + "%  "
                + left + note;
        err.print(terminal ? "\r" + line + " ".repeat(Math.max(0, drawn - line.length())) : line + "\n");
        err.flush();
        drawn = terminal ? line.length() : 0;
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
