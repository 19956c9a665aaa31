package parksim.cli.terminal;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import parksim.output.files.ResultFolder;

/** Decides what Ctrl-C does: by default it ends the process but for a move of results under way. */
public final class Interruption implements AutoCloseable {
    private static final long PATIENCE_S = 120;

    private final Thread hook = new Thread(this::onInterrupt, "interruption");
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean pressed;
    private volatile boolean waits;
    private volatile @Nullable ResultFolder folder;

    public Interruption() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public void guard(ResultFolder target) {
        folder = target;
    }

    public BooleanSupplier finishFirst() {
        waits = true;
        return () -> pressed;
    }

    private void onInterrupt() {
        pressed = true;
        try {
            if (waits && finished.await(PATIENCE_S, TimeUnit.SECONDS)) {
                return;
            }
            ResultFolder target = folder;
            if (target != null) {
                target.cancel();
            }
        } catch (InterruptedException | IOException failure) {
            System.err.println("parksim: could not tidy up after the interruption: " + failure);
        }
    }

    @Override
    public void close() {
        finished.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyStopping) {
            pressed = true;
        }
    }
}
