package parksim.input.factory;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import parksim.input.table.Sheet;
import parksim.input.table.Table;
import parksim.input.text.Problems;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.model.Decimals;
import parksim.model.Equipment;
import parksim.model.Named;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.factory.Job;
import parksim.model.factory.Machine;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.factory.Transfer;
import parksim.model.factory.Workshop;

/** Reads a plan and holds it against the model. */
public final class PlanReader {
    static final List<String> COLUMNS =
            List.of("resource", "start_h", "job", "step", "hours", "level", "quantity", "start", "batch", "fixed");
    private final Path file;
    private final Production production;
    private final Timing timing;
    private final Problems problems;
    private final Map<String, Equipment> resources = new LinkedHashMap<>();
    private final Map<String, List<Machine>> centres;
    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Map<String, Integer> lineByStep = new HashMap<>();
    private final List<Plan.MachineRow> machineRows = new ArrayList<>();
    private final List<Plan.WorkshopRow> workshopRows = new ArrayList<>();
    private final List<Plan.TransferRow> transferRows = new ArrayList<>();
    private final Map<HourOf, Sent> sent = new LinkedHashMap<>();

    /** A row without a start has an hour of its own, told by its line. */
    private record HourOf(Transfer transfer, long hour) {}

    private record Sent(int line, double quantity) {}

    private PlanReader(Path file, Production production, Timing timing, Problems problems) {
        this.file = file;
        this.timing = timing;
        this.production = production;
        this.problems = problems;
        centres = production.centres();
        production.resources().forEach(resource -> resources.put(resource.name(), resource));
        production.transfers().forEach(transfer -> resources.put(transfer.name(), transfer));
        production.jobs().forEach(job -> jobs.put(job.name(), job));
    }

    public static Plan read(Path file, Production production, Timing timing, Problems problems) {
        PlanReader reader = new PlanReader(file, production, timing, problems);
        return problems.attempt(() -> reader.read(true), Plan.EMPTY);
    }

    /**
     * A plan for a search to start from, which need not have every step. One that no longer fits the model is passed over with a
     * warning, unless it fixes rows.
     */
    public static Optional<Plan> readPartial(Path file, Production production, Timing timing, Problems problems) {
        Problems trial = new Problems();
        trial.attempt(() -> new PlanReader(file, production, timing, trial).read(false), Plan.EMPTY);
        if (trial.count() > 0 && !trial.attempt(() -> fixesRows(file, trial), false)) {
            problems.warn(
                    file,
                    0,
                    "this plan does not fit the model, so the search does not start from it; 'parksim check' says why");
            return Optional.empty();
        }
        return Optional.of(
                problems.attempt(() -> new PlanReader(file, production, timing, problems).read(false), Plan.EMPTY));
    }

    private static boolean fixesRows(Path file, Problems problems) {
        return Sheet.mayAffirm(Table.read(file, Table.Options.NONE, problems), "fixed");
    }

    private Plan read(boolean whole) {
        int before = problems.count();
        Table table = Table.read(file, Table.Options.NONE, problems);
        if (table.rows().get(0).cells().containsAll(List.of("machine", "work_start"))) {
            throw table.mistake(table.rows().get(0), "this is a dispatch list; the plan is in worklist.csv, beside it");
        }
        Sheet sheet = new Sheet(table, "resource", problems);
        sheet.allowOnly(COLUMNS);
        sheet.forEach(line -> resources.containsKey(line.name("resource")), this::readRow);
        if (problems.count() == before) {
            if (whole) {
                checkAllStepsPlanned();
            }
            sent.forEach(this::checkBounds);
        }
        List<Plan.MachineRow> ordered = inOrder(machineRows, Plan.MachineRow::machine, Plan.MachineRow::start);
        if (problems.count() == before) {
            checkBatches(ordered);
        }
        return new Plan(
                ordered,
                inOrder(workshopRows, Plan.WorkshopRow::workshop, Plan.WorkshopRow::start),
                inOrder(transferRows, Plan.TransferRow::transfer, Plan.TransferRow::start));
    }

    /** Consecutive rows with one label go together, and any other row is a batch of its own. */
    private void checkBatches(List<Plan.MachineRow> rows) {
        Plan.MachineRow first = null;
        double quantity = 0;
        for (Plan.MachineRow row : rows) {
            boolean joins = first != null
                    && !row.batch().isEmpty()
                    && row.batch().equals(first.batch())
                    && row.machine().equals(first.machine());
            first = joins ? requireNonNull(first) : row;
            quantity =
                    (joins ? quantity : 0) + requireNonNull(jobs.get(row.job())).quantityEntering(row.step());
            int line = lineByStep.getOrDefault(row.step() + " " + row.job(), 1);
            Machine machine = (Machine) requireNonNull(resources.get(row.machine()));
            if (!machine.holds(quantity)) {
                problems.error(
                        file,
                        line,
                        "with " + row.job() + " the batch on " + row.machine() + " holds " + Decimals.brief(quantity)
                                + " units, which is more than its capacity; move a lot to another batch");
            } else if (!stepOf(row).family().equals(stepOf(first).family())) {
                problems.error(
                        file,
                        line,
                        row.job() + " and " + first.job()
                                + " are of different families, and cannot share a batch; give them different labels");
            } else if (!machine.traits()
                    .availability()
                    .everAdmits(stepOf(row).on(row.machine()).orElseThrow().time())) {
                problems.error(
                        file,
                        line,
                        row.machine()
                                + " has 'breaks: fit' and is never open for as long as this step takes; plan it on another machine");
            }
        }
    }

    private Job.Step stepOf(Plan.MachineRow row) {
        return requireNonNull(jobs.get(row.job())).steps().get(row.step());
    }

    /** {@code start} is a local date and time, and {@code start_h} the hours from the scenario's start. */
    private long start(Sheet.Line line) {
        OptionalLong dated = TablePoints.date(line, "start_h", false, timing);
        line.remarkOnClock("start_h", timing);
        long hours = dated.orElseGet(() -> line.duration("start_h", Ticks.HOUR, Plan.UNTIMED));
        long date = !line.has("start")
                ? hours
                : TablePoints.date(line, "start", false, timing)
                        .orElseThrow(
                                () -> line.mistake(
                                        "start: " + Spelling.quote(line.text("start"))
                                                + " is no date and time; write it like 2026-01-12 08:00, or give hours from the start under 'start_h'"));
        if ((dated.isPresent() || line.has("start")) && date < 0) {
            throw line.mistake("the row starts before the scenario does, at "
                    + timing.start().toLocalDateTime() + "; move it, or state work under way with the job's 'on'");
        }
        // The two halves of a repeated hour have the same clock time.
        if (line.has("start_h")
                && Duration.between(
                                        timing.at(date).toLocalDateTime(),
                                        timing.at(hours).toLocalDateTime())
                                .abs()
                                .toMillis()
                        > Ticks.SECOND) {
            throw line.mistake("start is " + Spelling.quote(line.text("start")) + ", but start_h means "
                    + timing.at(hours).toLocalDateTime() + "; make them agree, or empty one");
        }
        if (line.flag("fixed") && date == Plan.UNTIMED) {
            throw line.mistake("a fixed row needs a start; fill it in");
        }
        return line.has("start_h") ? hours : date;
    }

    private void readRow(Sheet.Line line) {
        List<Machine> centre = centres.getOrDefault(line.name("resource"), List.of());
        if (!centre.isEmpty() && !resources.containsKey(line.name("resource"))) {
            throw line.mistake(Spelling.quote(line.name("resource"))
                    + " is a work centre, and a plan names one machine; " + Spelling.list(Named.names(centre)));
        }
        Equipment resource = requireNonNull(resources.get(line.reference("resource", resources.keySet())));
        long start = start(line);
        if (line.flag("fixed") && !(resource instanceof Machine)) {
            throw line.mistake("only a machine's row can be fixed; leave that cell empty");
        }
        if (line.has("batch") && !(resource instanceof Machine machine && machine.batch() != null)) {
            throw line.mistake(
                    resource.name() + " takes no batches; leave that cell empty, or give it 'batch' in the model");
        }
        if (resource instanceof Workshop workshop) {
            refuse(line, "workshop", "job", "step", "quantity");
            readWorkshopRow(line, workshop, start);
        } else if (resource instanceof Transfer transfer) {
            refuse(line, "transfer", "job", "step", "hours", "level");
            readTransferRow(line, transfer, start);
        } else {
            readMachineRow(line, resource.name(), start);
        }
    }

    private static void refuse(Sheet.Line line, String kind, String... columns) {
        for (String column : columns) {
            if (line.has(column)) {
                throw line.mistake(line.name("resource") + " is a " + kind + ", whose rows have no " + column
                        + "; leave that cell empty");
            }
        }
    }

    private void readMachineRow(Sheet.Line line, String machine, long start) {
        Job job = requireNonNull(jobs.get(line.reference("job", jobs.keySet())));
        double number = line.need("step", Range.ANY);
        int step = number == Math.rint(number) ? job.indexOf((int) number) : -1;
        if (step < 0) {
            List<String> numbers = job.steps().stream()
                    .map(each -> Integer.toString(each.number()))
                    .toList();
            boolean counted = IntStream.range(0, numbers.size())
                    .allMatch(i -> job.steps().get(i).number() == i + 1);
            throw line.mistake(job.name() + " has no step " + line.text("step")
                    + (counted ? "; its steps are 1 to " + numbers.size() : " to do; " + Spelling.list(numbers)));
        }
        Job.Mode mode = job.steps()
                .get(step)
                .on(machine)
                .orElseThrow(() -> line.mistake(
                        machine + " cannot do step " + job.steps().get(step).number() + " of " + job.name() + "; "
                                + Spelling.list(job.steps().get(step).modes().stream()
                                        .map(Job.Mode::machine)
                                        .toList())));
        Integer earlier = lineByStep.putIfAbsent(step + " " + job.name(), line.number());
        if (earlier != null) {
            throw line.mistake("step " + job.steps().get(step).number() + " of " + job.name()
                    + " is already planned on line " + earlier + "; keep one row");
        }
        Job.UnderWay underWay = job.underWay();
        if (step == 0 && underWay != null) {
            if (!underWay.machine().equals(machine)) {
                throw line.mistake(
                        "this step of " + job.name() + " is under way on " + underWay.machine() + "; remove the row");
            }
            return;
        }
        if (Math.abs(line.duration("hours", Ticks.HOUR, mode.time()) - mode.time()) > Ticks.MINUTE
                || line.number("level", Range.SHARE, 1) != 1) {
            throw line.mistake("the model sets a machine's time, here " + Decimals.brief(Ticks.hours(mode.time()))
                    + " h at full level; leave hours and level empty");
        }
        machineRows.add(new Plan.MachineRow(
                machine, start, job.name(), step, line.has("batch") ? line.name("batch") : "", line.flag("fixed")));
    }

    private void readWorkshopRow(Sheet.Line line, Workshop workshop, long start) {
        long length = line.duration("hours", Ticks.HOUR, -1);
        double level = line.number("level", Range.SHARE, 1);
        if (length < 0) {
            throw line.mistake("the row for " + workshop.name() + " has no hours; fill them in");
        }
        if (level > 0 && level < workshop.minLevel()) {
            throw line.mistake("level " + line.text("level") + " is under the min_level of " + workshop.name() + ", "
                    + Decimals.brief(workshop.minLevel()) + "; raise it");
        }
        workshopRows.add(new Plan.WorkshopRow(workshop.name(), start, length, level));
    }

    private void readTransferRow(Sheet.Line line, Transfer transfer, long start) {
        if (transfer.automatic()) {
            throw line.mistake(transfer.name() + " is automatic and takes no rows; remove this one");
        }
        double quantity = line.need("quantity", Range.NON_NEGATIVE);
        if (quantity > 0) {
            transferRows.add(new Plan.TransferRow(transfer.name(), start, quantity));
            sent.merge(
                    new HourOf(transfer, start == Plan.UNTIMED ? -line.number() : start / Ticks.HOUR),
                    new Sent(line.number(), quantity),
                    (a, b) -> new Sent(b.line, a.quantity + b.quantity));
        }
    }

    private void checkBounds(HourOf hour, Sent total) {
        Transfer transfer = hour.transfer;
        if (total.quantity < transfer.minPerH() * (1 - 1e-9) || total.quantity > transfer.maxPerH() * (1 + 1e-9)) {
            problems.error(
                    file,
                    total.line,
                    transfer.name() + " would send " + Decimals.brief(total.quantity)
                            + " in one hour; keep it between its min_per_h, " + Decimals.brief(transfer.minPerH())
                            + ", and its max_per_h, " + Decimals.brief(transfer.maxPerH()));
        }
    }

    private void checkAllStepsPlanned() {
        for (Job job : production.jobs()) {
            for (int step = job.underWay() == null ? 0 : 1; step < job.steps().size(); step++) {
                if (!lineByStep.containsKey(step + " " + job.name())) {
                    problems.error(
                            file,
                            lineByStep.getOrDefault((step - 1) + " " + job.name(), 1),
                            "step " + job.steps().get(step).number() + " of " + job.name()
                                    + " is missing; add a row for it on "
                                    + job.steps().get(step).modes().get(0).machine());
                }
            }
        }
    }

    /** A resource's rows go by their starts if all have one, else as in the file. */
    private static <T> List<T> inOrder(List<T> rows, Function<T, String> resource, ToLongFunction<T> start) {
        List<T> ordered = new ArrayList<>();
        for (List<T> own : rows.stream()
                .collect(Collectors.groupingBy(resource, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            boolean timed = own.stream().allMatch(row -> start.applyAsLong(row) != Plan.UNTIMED);
            ordered.addAll(
                    timed ? own.stream().sorted(Comparator.comparingLong(start)).toList() : own);
        }
        return List.copyOf(ordered);
    }
}
