package parksim.input.factory;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import parksim.input.table.Sheet;
import parksim.input.table.Table;
import parksim.input.text.Problems;
import parksim.input.text.Range;
import parksim.input.text.Spelling;
import parksim.model.Decimals;
import parksim.model.Equipment;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.factory.Job;
import parksim.model.factory.Plan;
import parksim.model.factory.Production;
import parksim.model.factory.Transfer;
import parksim.model.factory.Workshop;

/** Reads a plan and holds it against the model. */
public final class PlanReader {
    private static final List<String> COLUMNS =
            List.of("resource", "start_h", "job", "step", "hours", "level", "quantity");

    private final Path file;
    private final Production production;
    private final Timing timing;
    private final Problems problems;
    private final Map<String, Equipment> resources = new LinkedHashMap<>();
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
        production.resources().forEach(resource -> resources.put(resource.name(), resource));
        production.transfers().forEach(transfer -> resources.put(transfer.name(), transfer));
        production.jobs().forEach(job -> jobs.put(job.name(), job));
    }

    public static Plan read(Path file, Production production, Timing timing, Problems problems) {
        PlanReader reader = new PlanReader(file, production, timing, problems);
        return problems.attempt(reader::read, Plan.EMPTY);
    }

    private Plan read() {
        int before = problems.count();
        Sheet sheet = new Sheet(Table.read(file, Table.Options.NONE, problems), "resource", problems);
        sheet.allowOnly(COLUMNS);
        sheet.forEach(line -> resources.containsKey(line.name("resource")), this::readRow);
        if (problems.count() == before) {
            checkAllStepsPlanned();
            sent.forEach(this::checkBounds);
        }
        return new Plan(
                inOrder(machineRows, Plan.MachineRow::machine, Plan.MachineRow::start),
                inOrder(workshopRows, Plan.WorkshopRow::workshop, Plan.WorkshopRow::start),
                inOrder(transferRows, Plan.TransferRow::transfer, Plan.TransferRow::start));
    }

    private void readRow(Sheet.Line line) {
        Equipment resource = requireNonNull(resources.get(line.reference("resource", resources.keySet())));
        line.remarkOnClock("start_h", timing);
        long start = line.duration("start_h", Ticks.HOUR, Plan.UNTIMED);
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
        if (number != Math.rint(number) || number < 1 || number > job.steps().size()) {
            throw line.mistake(job.name() + " has no step " + line.text("step") + "; its steps are 1 to "
                    + job.steps().size());
        }
        int step = (int) number - 1;
        Job.Mode mode = job.steps()
                .get(step)
                .on(machine)
                .orElseThrow(() -> line.mistake(machine + " cannot do step " + (step + 1) + " of " + job.name() + "; "
                        + Spelling.list(job.steps().get(step).modes().stream()
                                .map(Job.Mode::machine)
                                .toList())));
        Integer earlier = lineByStep.putIfAbsent(step + " " + job.name(), line.number());
        if (earlier != null) {
            throw line.mistake("step " + (step + 1) + " of " + job.name() + " is already planned on line " + earlier
                    + "; keep one row");
        }
        if (Math.abs(line.duration("hours", Ticks.HOUR, mode.time()) - mode.time()) > Ticks.MINUTE
                || line.number("level", Range.SHARE, 1) != 1) {
            throw line.mistake("the model sets a machine's time, here " + Decimals.brief(Ticks.hours(mode.time()))
                    + " h at full level; leave hours and level empty");
        }
        machineRows.add(new Plan.MachineRow(machine, start, job.name(), step));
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
            for (int step = 0; step < job.steps().size(); step++) {
                if (!lineByStep.containsKey(step + " " + job.name())) {
                    problems.error(
                            file,
                            lineByStep.getOrDefault((step - 1) + " " + job.name(), 1),
                            "step " + (step + 1) + " of " + job.name() + " is missing; add a row for it on "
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
