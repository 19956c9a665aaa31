package parksim.input.factory;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import parksim.input.sections.Names;
import parksim.input.series.TableKeys;
import parksim.input.series.Times;
import parksim.input.table.Table;
import parksim.input.text.Range;
import parksim.input.text.TextFile;
import parksim.input.yaml.Fields;
import parksim.input.yaml.Value;
import parksim.model.Named;
import parksim.model.Spread;
import parksim.model.Ticks;
import parksim.model.Timing;
import parksim.model.factory.Job;
import parksim.model.factory.Machine;
import parksim.model.factory.Resource;

/** Reads jobs from the model or from a file. A file may bring machines of its own, which join the list. */
final class JobsReader {
    private final Names names;
    /** Nothing refers to a job where another element could be meant, so jobs have names of their own. */
    private final Names jobNames = new Names();

    private final List<Machine> machines;
    private final Set<String> machineNames;
    private final Set<String> buses;
    private final Timing timing;

    JobsReader(Names names, List<Machine> machines, Set<String> buses, Timing timing) {
        this.names = names;
        this.machines = machines;
        this.buses = buses;
        this.timing = timing;
        machineNames = new LinkedHashSet<>(Named.names(machines));
    }

    List<Job> read(Value jobs) {
        boolean inline =
                !jobs.has("file") || requireNonNull(jobs.entries().get("file")).isMap();
        return jobs.form(inline, () -> jobNames.section(jobs, this::job)).orElseGet(() -> named(jobs));
    }

    private List<Job> named(Value jobs) {
        return jobs.read(fields -> {
            Table.Options options = TableKeys.options(fields);
            return TableKeys.existing(fields.need("file", "A table of jobs, or a .fjs file"))
                    .map(file -> jobs.problems().attempt(() -> fromFile(file, options, jobs), List.<Job>of()))
                    .orElse(List.of());
        });
    }

    private List<Job> fromFile(Path file, Table.Options options, Value where) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".fjs")) {
            FjsFile shop = new FjsFile(file, TextFile.read(file, where.problems()));
            IntStream.rangeClosed(1, shop.machines()).forEach(number -> declare("M" + number, where));
            return shop.jobs();
        }
        List<Job> jobs = new JobsTable(
                        Table.read(file, options, where.problems()),
                        machineNames.isEmpty() ? null : machineNames,
                        buses,
                        timing,
                        where.problems())
                .jobs();
        jobs.forEach(job -> job.steps().forEach(step -> step.modes().forEach(mode -> declare(mode.machine(), where))));
        return jobs;
    }

    private void declare(String machine, Value where) {
        if (machineNames.add(machine)) {
            names.claim(machine, "machines", where);
            machines.add(
                    new Machine(machine, null, new Resource.Traits("", Map.of(), Map.of(), 0, Spread.FIXED, null)));
        }
    }

    private Job job(String name, Fields f) {
        Job job = new Job(
                name,
                f.get("quantity", "The size of the lot").number(Range.POSITIVE, 1),
                Times.point(f.get("release", "The earliest start"), timing, 0),
                Times.point(f.get("due", "When it should be done"), timing, Ticks.NEVER),
                f.need("steps", "Its steps, in order").list(step -> step.read(this::step)));
        f.check(!job.steps().isEmpty(), "steps", "a job needs a step; add one such as {machines: {M1: {time: 2h}}}");
        return job;
    }

    private Job.Step step(Fields f) {
        List<Job.Mode> modes = f.need("machines", "The machines that can do it").readEach(this::mode);
        Job.Step step = new Job.Step(
                modes,
                f.get("transfer", "The travel to the next step").duration(0),
                f.get("loss", "The share of the lot that is lost").number(Range.SHARE, 0));
        f.check(!modes.isEmpty(), "machines", "name a machine that can do this step, such as {M1: {time: 2h}}");
        return step;
    }

    private Job.Mode mode(String machine, Fields f) {
        return new Job.Mode(
                f.owner().checked(machine, "machine", machineNames),
                f.need("time", "How long it takes").duration(0),
                Names.amounts(f.get("kw", "The draw, by bus"), "bus", buses, Range.NON_NEGATIVE));
    }
}
