package parksim.scheduling.program;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.cosim.Situation;
import parksim.dispatch.Embedding;
import parksim.dispatch.devices.Slot;
import parksim.model.energy.Storage;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.factory.Transfer;
import parksim.model.factory.Workshop;
import parksim.model.scenario.Park;
import parksim.production.log.Snapshot;
import parksim.scheduling.evolution.Appraiser;
import parksim.scheduling.evolution.Goal;
import parksim.scheduling.jobs.ShopProblem;
import parksim.solver.Effort;
import parksim.solver.EngineChoice;
import parksim.solver.Solution;
import parksim.solver.Solver;

/** Plan and dispatch as one mixed-integer program, which can be written and solved many times, on any thread. */
public final class JointProgram {
    private static final int MOST_CELLS = 3000;
    private static final int STRETCH_CELLS = 240;
    /** A program of this size can afford shorter cycles from the start. */
    private static final int FEW_CELLS = 100;

    private static final int REFINING_ROUNDS = 4;
    private static final long FEW_JOB_TERMS = 15_000;
    private static final long MOST_JOB_TERMS = 30_000_000;

    private final JointTerms.Frame frame;
    private final @Nullable ShopProblem shop;
    private final List<Plan.MachineRow> fixedTasks;
    private final EngineChoice engine;
    private final boolean exactGrid;
    private final boolean relaxesStorages;

    /** A solution. Its values serve as a hint for a program of the same softness. */
    public record Solved(Plan plan, double[] values, boolean soft, double bound) {}

    private record Written(JointTerms joint, MaterialColumns mill, @Nullable JobColumns jobs) {}

    /** Decides the jobs too if {@code shop} is given, and otherwise takes {@code fixedTasks} as they are. */
    public JointProgram(
            Situation situation,
            Goal goal,
            @Nullable ShopProblem shop,
            List<Plan.MachineRow> fixedTasks,
            Appraiser appraiser,
            EngineChoice engine) {
        this.shop = shop;
        relaxesStorages = true;
        this.fixedTasks = fixedTasks;
        this.engine = engine;
        Park park = situation.scenario().park();
        Production production = park.production();
        Snapshot snapshot = situation.snapshot();
        long[] times = times(production, shop);
        Grid grid = grid(situation, shop);
        exactGrid = Arrays.stream(times).allMatch(time -> time % grid.length() == 0);
        if (shop != null && jobTerms(shop, grid) > MOST_JOB_TERMS) {
            throw new TooLargeException(
                    "the jobs are too many, or the horizon too long, for --method milp; shorten the horizon, or use the GA");
        }
        List<Slot> slots =
                situation.rehearse(Plan.EMPTY.withMachineRows(fixedTasks)).slots();
        frame = new JointTerms.Frame(
                park,
                snapshot,
                grid,
                goal,
                slots,
                new Embedding("", slots, situation.state()),
                appraiser.bill(slots),
                hasLongCycles(production, grid) && hasFewCells(production, grid));
        refine();
    }

    private static long[] times(Production production, @Nullable ShopProblem shop) {
        return Stream.of(
                        production.workshops().stream().mapToLong(Workshop::cycle),
                        production.transfers().stream().mapToLong(Transfer::delay),
                        LongStream.of(shop == null ? 0 : shop.grain(0)))
                .flatMapToLong(each -> each)
                .toArray();
    }

    private static Grid grid(Situation situation, @Nullable ShopProblem shop) {
        Production production = situation.scenario().park().production();
        int resources = production.workshops().size()
                + (shop == null ? 0 : production.machines().size());
        return Grid.over(
                situation.snapshot().now(),
                situation.scenario().timing(),
                Arrays.stream(times(production, shop)),
                MOST_CELLS / Math.max(1, resources));
    }

    private static long jobTerms(ShopProblem shop, Grid grid) {
        return (long) Arrays.stream(shop.machine)
                        .mapToInt(modes -> modes.length)
                        .sum()
                * grid.periods()
                * grid.periods();
    }

    /** Whether jobs and workshops together make a program that is solved in seconds. */
    public static boolean isSmall(Situation situation, ShopProblem shop) {
        Grid grid = grid(situation, shop);
        return jobTerms(shop, grid) <= FEW_JOB_TERMS && hasFewCells(shop.production, grid);
    }

    private static boolean hasFewCells(Production production, Grid grid) {
        return grid.periods() * production.workshops().size() <= FEW_CELLS;
    }

    private JointProgram(JointProgram whole, JointTerms.Frame frame, boolean relaxesStorages) {
        this.frame = frame;
        this.relaxesStorages = relaxesStorages;
        shop = whole.shop;
        fixedTasks = whole.fixedTasks;
        engine = whole.engine;
        exactGrid = whole.exactGrid;
    }

    /** The same program with shorter cycles allowed, if it has none yet and the grid has room for any. */
    Optional<JointProgram> withShortCycles() {
        return !frame.shortCycles() && hasLongCycles(frame.park().production(), grid())
                ? Optional.of(new JointProgram(this, frame.withShortCycles(), relaxesStorages))
                : Optional.empty();
    }

    /** The same program with the storages' on/off rules in full, if it has relaxed any. */
    Optional<JointProgram> withStoragesOnOrOff() {
        return relaxesStorages && frame.park().energy().storages().stream().anyMatch(Storage::hasOnOffRules)
                ? Optional.of(new JointProgram(this, frame, false))
                : Optional.empty();
    }

    private Written writeForSearch(boolean soft) {
        Written written = write(soft);
        if (relaxesStorages) {
            written.joint.relaxStorageActivity();
        }
        return written;
    }

    private static boolean hasLongCycles(Production production, Grid grid) {
        return production.workshops().stream().anyMatch(each -> each.cycle() > grid.length());
    }

    /** Relaxed solves show where the dispatch needs either-or binaries and tangents. */
    private void refine() {
        try (Solver solver = Solver.open(engine)) {
            boolean needed = frame.goal().perCost() != 0;
            for (int round = 0; needed && round < REFINING_ROUNDS; round++) {
                Written written = write(false);
                Solution relaxed = solver.solveRelaxed(written.joint.program);
                needed = relaxed.optimal() && written.joint.refine(relaxed);
            }
        }
    }

    /** The dispatch's refinements are not made for two threads. */
    private synchronized Written write(boolean soft) {
        JointTerms joint = new JointTerms(frame, soft);
        Written written =
                new Written(joint, new MaterialColumns(joint), shop == null ? null : new JobColumns(joint, shop));
        joint.close(frame);
        return written;
    }

    /** Whether its first plan is made in several stretches. */
    boolean isLong() {
        return grid().periods() * frame.park().production().workshops().size() > STRETCH_CELLS;
    }

    Grid grid() {
        return frame.grid();
    }

    /** Solves the whole program: strictly, or failing that, as near to the targets as can be. */
    public Optional<Solved> solve(Supplier<Effort> effort) {
        return search(write(false), new double[0], effort.get())
                .or(() -> withShortCycles().flatMap(finer -> search(finer.write(false), new double[0], effort.get())))
                .or(() -> search(write(true), new double[0], effort.get()));
    }

    /**
     * A first plan, quickly. The switches are settled a stretch at a time, with those beyond it left fractional. The
     * bound is the first stretch's, in which nothing is fixed.
     */
    Optional<Solved> construct(boolean soft, Supplier<Effort> effort) {
        Optional<Solved> solved = Optional.empty();
        double bound = Double.NaN;
        int stretch = Math.max(
                1,
                STRETCH_CELLS
                        / Math.max(1, frame.park().production().workshops().size()));
        for (int from = 0; from == 0 || (from < grid().periods() && solved.isPresent()); from += stretch) {
            Written written = writeForSearch(soft);
            int settled = from - stretch / 4;
            int open = from + stretch >= grid().periods() ? Integer.MAX_VALUE : from + stretch;
            solved.ifPresent(last -> fix(written, last.values, each -> each.instant() >= settled));
            written.mill.switches().stream()
                    .filter(each -> each.instant() >= open)
                    .forEach(each -> written.joint.program.relax(each.column()));
            Effort own = effort.get();
            solved = open == Integer.MAX_VALUE
                    ? search(written, new double[0], own)
                    : solved(written, solver -> solver.searchIntegers(written.joint.program, own, new double[0]));
            bound = from == 0 ? solved.map(Solved::bound).orElse(Double.NaN) : bound;
        }
        double first = bound;
        return solved.map(last -> new Solved(last.plan, last.values, soft, first));
    }

    /** Solves again with the switches that are not {@code free} as they were. */
    Optional<Solved> vary(Solved parent, Predicate<MaterialColumns.Switch> free, Effort effort) {
        Written written = writeForSearch(parent.soft);
        fix(written, parent.values, free);
        return search(written, parent.values, effort);
    }

    private static void fix(Written written, double[] values, Predicate<MaterialColumns.Switch> free) {
        written.mill.switches().stream()
                .filter(free.negate())
                .forEach(each -> written.joint.program.bound(
                        each.column(), Math.rint(values[each.column()]), Math.rint(values[each.column()])));
    }

    private Optional<Solved> search(Written written, double[] hint, Effort effort) {
        return solved(written, solver -> solver.search(written.joint.program, effort, hint));
    }

    private Optional<Solved> solved(Written written, Function<Solver, Solution> search) {
        try (Solver solver = Solver.open(engine)) {
            Solution solution = search.apply(solver);
            if (!solution.found()) {
                return Optional.empty();
            }
            Plan plan = written.mill
                    .plan(solution.values())
                    .withMachineRows(written.jobs == null ? fixedTasks : written.jobs.tasks(solution.values()));
            boolean soft = written.joint.soft;
            return Optional.of(new Solved(
                    plan,
                    solution.values(),
                    soft,
                    exactGrid && !soft && !hasLongCycles(frame.park().production(), grid())
                            ? solution.bound()
                            : Double.NaN));
        }
    }
}
