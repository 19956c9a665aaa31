package parksim.input.factory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import parksim.input.sections.Names;
import parksim.input.series.Times;
import parksim.input.table.Sheet;
import parksim.input.table.Stamp;
import parksim.input.table.Table;
import parksim.input.text.Limits;
import parksim.input.text.Problems;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.factory.Job;

/** Jobs as a table, with a row for each machine that can do a step. */
final class JobsTable {
    private static final Map<String, Long> UNITS =
            Map.of("", Ticks.HOUR, "_h", Ticks.HOUR, "_min", Ticks.MINUTE, "_s", Ticks.SECOND);

    private final Table table;
    private final Sheet sheet;
    private final Timing timing;
    private final Problems problems;
    private final @Nullable Set<String> machines;
    private final Map<String, String> busByColumn = new LinkedHashMap<>();
    private final Map<String, JobRows> jobs = new LinkedHashMap<>();
    /** A row that was refused leaves a gap in its job's steps, which is no second mistake. */
    private final boolean everyRowRead;

    /** Values that several rows may give, and must then agree on. */
    private static final class Shared {
        final Map<String, Double> values = new HashMap<>();

        void put(Sheet.Line line, String column, double value) {
            if (value >= 0 && values.computeIfAbsent(column, key -> value) != value) {
                throw line.mistake(
                        "an earlier row gives another " + column + " for this; give it once, or the same each time");
            }
        }

        double get(String column, double fallback) {
            return values.getOrDefault(column, fallback);
        }
    }

    private record StepRows(List<Job.Mode> modes, Shared shared) {}

    private record JobRows(int line, NavigableMap<Integer, StepRows> steps, Shared shared) {}

    /** {@code machines} is null where the model declares none, and the table's are taken as they come. */
    JobsTable(Table table, @Nullable Set<String> machines, Set<String> buses, Timing timing, Problems problems) {
        this.table = table;
        this.machines = machines;
        this.timing = timing;
        this.problems = problems;
        sheet = new Sheet(table, "job", problems);
        for (String bus : buses) {
            busByColumn.put(Sheet.columnName("kw " + bus), bus);
            busByColumn.put(Sheet.columnName(bus + " kw"), bus);
        }
        if (buses.size() == 1) {
            busByColumn.put("kw", buses.iterator().next());
        }
        List<String> known = new ArrayList<>(List.of("job", "step", "machine", "quantity", "loss"));
        Stream.of("time", "transfer", "release", "due")
                .forEach(name -> new TreeSet<>(UNITS.keySet()).forEach(unit -> known.add(name + unit)));
        known.addAll(busByColumn.keySet());
        sheet.allowOnly(known);
        int before = problems.count();
        sheet.forEach(line -> !line.text("machine").isEmpty(), this::read);
        everyRowRead = problems.count() == before;
    }

    private void read(Sheet.Line line) {
        String machine = machines == null ? line.name("machine") : line.reference("machine", machines);
        long time = duration(line, "time");
        double number = line.need("step", Range.between(1, Limits.ELEMENTS));
        if (line.name("job").isEmpty() || machine.isEmpty() || time < 0 || number != Math.rint(number)) {
            throw line.mistake("each row needs a job, a whole step number, a machine and a time; fill them in");
        }
        Names.flaw(line.name("job")).or(() -> Names.flaw(machine)).ifPresent(flaw -> {
            throw line.mistake(flaw);
        });
        JobRows job = jobs.computeIfAbsent(
                line.name("job"), key -> new JobRows(line.number(), new TreeMap<>(), new Shared()));
        StepRows step = job.steps.computeIfAbsent((int) number, key -> new StepRows(new ArrayList<>(), new Shared()));
        if (step.modes.stream().anyMatch(mode -> mode.machine().equals(machine))) {
            throw line.mistake("this step already has a row for " + machine + "; keep one");
        }
        Map<String, Double> kw = new LinkedHashMap<>();
        busByColumn.forEach((column, bus) -> {
            if (line.has(column)) {
                kw.put(bus, line.need(column, Range.NON_NEGATIVE));
            }
        });
        step.modes.add(new Job.Mode(machine, time, Collections.unmodifiableMap(kw)));
        step.shared.put(line, "transfer", (double) duration(line, "transfer"));
        step.shared.put(line, "loss", line.number("loss", Range.SHARE, -1));
        job.shared.put(line, "quantity", line.number("quantity", Range.POSITIVE, -1));
        job.shared.put(line, "release", (double) point(line, "release"));
        job.shared.put(line, "due", (double) point(line, "due"));
    }

    /** -1 if the row gives none. */
    private static long duration(Sheet.Line line, String name) {
        return UNITS.entrySet().stream()
                .mapToLong(unit -> line.duration(name + unit.getKey(), unit.getValue(), -1))
                .max()
                .orElseThrow();
    }

    private long point(Sheet.Line line, String name) {
        if (Stamp.parse(line.text(name)).isEmpty()) {
            UNITS.keySet().stream().sorted().forEach(unit -> line.remarkOnClock(name + unit, timing));
            return duration(line, name);
        }
        return Times.dateTime(line.text(name), timing.start().getZone())
                .map(time -> timing.ticksAt(time.toInstant()))
                .filter(ticks -> ticks >= 0)
                .orElseThrow(() -> line.mistake(Spelling.quote(line.text(name))
                        + " must be a time from the scenario's start on, with the year first, like 2026-01-12 08:00"));
    }

    List<Job> jobs() {
        List<Job> read = new ArrayList<>();
        if (jobs.isEmpty() && problems.count() == 0) {
            problems.error(
                    table.file(), table.rows().get(0).line(), "the table has no jobs; add rows under the header");
        }
        jobs.forEach((name, job) -> {
            if (everyRowRead && job.steps.lastKey() != job.steps.size()) {
                problems.error(
                        table.file(),
                        job.line,
                        name + " has the steps " + job.steps.keySet() + "; number them from 1 without gaps");
            }
            List<Job.Step> steps = job.steps.values().stream()
                    .map(step -> new Job.Step(
                            List.copyOf(step.modes), (long) step.shared.get("transfer", 0), step.shared.get("loss", 0)))
                    .toList();
            read.add(new Job(
                    name,
                    job.shared.get("quantity", 1),
                    (long) job.shared.get("release", 0),
                    Math.min(Ticks.NEVER, (long) job.shared.get("due", Double.MAX_VALUE)),
                    steps));
        });
        return List.copyOf(read);
    }
}
