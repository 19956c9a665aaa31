package parksim.solver;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.Optional;
import parksim.solver.cache.NativeCache;

/** Loads OR-Tools' native library, once per process. */
public final class NativeLibrary {
    private NativeLibrary() {}

    private static final class Once {
        static final Optional<String> PROBLEM = load();
    }

    /** Loads the library, and returns why that failed, if it did. */
    public static Optional<String> problem() {
        return Once.PROBLEM;
    }

    /** Starts loading while the caller reads its input. */
    public static void loadInBackground() {
        Thread loader = new Thread(NativeLibrary::problem, "native-library");
        loader.setDaemon(true);
        loader.start();
    }

    private static Optional<String> load() {
        try {
            if (!NativeCache.load()) {
                Loader.loadNativeLibraries();
            }
            // The loader swallows its failures, so only a call tells.
            boolean usable = MPSolver.supportsProblemType(MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
            return usable ? Optional.empty() : Optional.of("it lacks GLOP");
        } catch (RuntimeException | LinkageError failure) {
            return Optional.of(failure.toString());
        }
    }
}
