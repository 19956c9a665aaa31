package parksim.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import parksim.RandomPark;
import parksim.Sketch;
import parksim.audit.Audit;
import parksim.chance.Chance;
import parksim.cosim.CoSimulation;
import parksim.cosim.ProductionAlone;
import parksim.cosim.RunOptions;
import parksim.cosim.RunResult;
import parksim.dispatch.instant.FirmSupply;
import parksim.model.scenario.Scenario;
import parksim.search.ThreadPool;
import parksim.solver.EngineChoice;

/** Plays many random parks, and fails on any finding, crash or hang, or if threads or native memory keep growing. */
public final class Soak {
    /** With no step or part of one settled. A slow park is no failure, since machines differ; the slowest is told. */
    private static final long HANG_SECONDS = 120;

    private static final long ALLOWED_GROWTH_MB = 64;

    private Soak() {}

    public static void main(String[] args) throws IOException {
        int parks = Integer.parseInt(args[0]);
        long firstSeed = args.length > 1 ? Long.parseLong(args[1]) : 0;
        long began = System.nanoTime();
        List<String> failures = new ArrayList<>();
        List<long[]> samples = new ArrayList<>();
        NavigableMap<Long, Long> seedsBySeconds = new ConcurrentSkipListMap<>();
        try (ThreadPool threadPool = new ThreadPool(0)) {
            for (int tenth = 0; tenth < 10; tenth++) {
                long from = firstSeed + (long) parks * tenth / 10;
                long to = firstSeed + (long) parks * (tenth + 1) / 10;
                // A stream keeps few parks in hand, so one slow park would leave the other threads idle.
                threadPool
                        .map((int) (to - from), i -> told(guarded(from + i, seedsBySeconds)))
                        .forEach(failures::addAll);
                samples.add(new long[] {ManagementFactory.getThreadMXBean().getThreadCount(), residentMb()});
                System.out.println("played up to seed " + (to - 1) + " in " + secondsSince(began) + " s");
            }
        }
        long[] half = samples.get(4);
        long[] end = samples.get(9);
        if (end[0] > half[0] + 2 || end[1] > half[1] + ALLOWED_GROWTH_MB) {
            failures.addAll(told(List.of("threads or memory grew in the second half")));
        }
        System.out.println(parks + " parks in " + secondsSince(began) + " s, " + failures.size()
                + " failures; the slowest, seed " + seedsBySeconds.lastEntry().getValue() + ", took "
                + seedsBySeconds.lastKey() + " s; [threads, resident MB] after each tenth: "
                + samples.stream().map(Arrays::toString).toList());
        System.exit(failures.isEmpty() ? 0 : 1);
    }

    private static long secondsSince(long nanoTime) {
        return TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - nanoTime);
    }

    /** A soak takes hours, so a failure is printed when it is found. */
    private static List<String> told(List<String> failures) {
        failures.forEach(System.out::println);
        return failures;
    }

    private static CompletableFuture<Void> watchdog(long seed) {
        CompletableFuture<Void> done = new CompletableFuture<Void>().orTimeout(HANG_SECONDS, TimeUnit.SECONDS);
        var unused = done.exceptionally(late -> {
            System.out.println("seed " + seed + " hangs");
            Runtime.getRuntime().halt(1);
            return null;
        });
        return done;
    }

    private static List<String> guarded(long seed, Map<Long, Long> seedsBySeconds) {
        long began = System.nanoTime();
        AtomicReference<CompletableFuture<Void>> watched = new AtomicReference<>(watchdog(seed));
        try {
            return play(seed, () -> watched.getAndSet(watchdog(seed)).complete(null)).stream()
                    .map(finding -> "seed " + seed + ": " + finding)
                    .toList();
        } catch (RuntimeException failure) {
            return List.of("seed " + seed + ": " + failure);
        } finally {
            watched.get().complete(null);
            seedsBySeconds.put(secondsSince(began), seed);
        }
    }

    static List<String> play(long seed, Runnable onProgress) {
        boolean longView = seed % 17 == 0;
        RandomPark park = (longView ? new RandomPark(seed, 27).withoutLookahead() : new RandomPark(seed, 8))
                .energy(longView || seed % 5 == 0);
        park = (seed % 3 == 0 ? park.flexible() : park).mill();
        boolean factory = seed % 13 < 4;
        park = (factory ? park.factory(5) : park.shop(3, 4)).faults(4, false);
        park.scaled(new double[] {1, 1e-4, 1e4, 1}[(int) (seed / 4 % 4)])
                .scenario(seed % 11 < 4 ? "supply: instant" : "");
        Sketch sketch = seed % 2 == 0 && !factory ? park.planned() : park.sketch();
        Scenario scenario = sketch.scenario();
        sketch.delete();
        RunOptions options = RunOptions.on(EngineChoice.NATIVE)
                .watching(answer -> onProgress.run())
                .withChance(seed % 4 < 2 ? new Chance(seed, 1) : null);
        if (seed % 7 == 0) {
            return Audit.findings(CoSimulation.dispatch(scenario, options));
        }
        RunResult run = CoSimulation.run(scenario, options);
        List<String> findings = new ArrayList<>(Audit.findings(run));
        ProductionAlone.run(scenario, options.chance(), new FirmSupply(EngineChoice.NATIVE))
                .ifPresent(alone -> findings.addAll(differences(alone, run)));
        return findings;
    }

    /** How a run without a dispatch fails its audit, or differs from the full one. */
    public static List<String> differences(RunResult alone, RunResult full) {
        List<String> findings = new ArrayList<>(Audit.findings(alone));
        if (!alone.production().operations().equals(full.production().operations())
                || alone.onTime() != full.onTime()
                || full.books().unservedKwh() > 0
                || (alone.feasible() != full.feasible()
                        && !FirmSupply.mayTrip(full.park().energy()))) {
            findings.add("supply was proved, but the dispatch changed what happened");
        }
        return findings;
    }

    /** With a heap of fixed size that is touched at the start, growth here is native. */
    private static long residentMb() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                .sum();
    }
}
