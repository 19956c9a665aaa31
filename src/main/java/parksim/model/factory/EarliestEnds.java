package parksim.model.factory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** When jobs would end with every machine to themselves, held up by nothing but the calendars. */
public final class EarliestEnds {
    private final Production production;
    private final Map<String, Machine> byOption = new HashMap<>();

    public EarliestEnds(Production production) {
        this.production = production;
        production.machines().forEach(machine -> byOption.put(machine.name(), machine));
        production.machines().forEach(machine -> byOption.putIfAbsent(machine.centre(), machine));
    }

    /** For a work centre, its first machine. */
    Machine machine(Job.Mode option) {
        return requireNonNull(byOption.get(option.machine()));
    }

    static List<Job.Mode> options(Job job, int step) {
        Job.UnderWay underWay = job.underWay();
        return step == 0 && underWay != null
                ? List.of(new Job.Mode(underWay.machine(), underWay.remaining(), Map.of()))
                : job.steps().get(step).options();
    }

    /** From each job's release and its parts' ends. */
    public Map<String, Long> byJob() {
        Map<String, Long> ends = new HashMap<>();
        for (ArrayDeque<Job> open = new ArrayDeque<>(production.jobs()); !open.isEmpty(); ) {
            Job job = open.removeFirst();
            if (ends.keySet().containsAll(job.after())) {
                long ready = job.after().stream()
                        .mapToLong(part -> requireNonNull(ends.get(part)))
                        .reduce(job.release(), Math::max);
                ends.put(job.name(), from(job, 0, ready));
            } else {
                open.addLast(job);
            }
        }
        return ends;
    }

    /** Of a job whose next step is unfinished at a time, however little of it is left. */
    public long ofRest(Job job, int stepsDone, long time) {
        if (stepsDone == job.steps().size()) {
            return time;
        }
        long end = options(job, stepsDone).stream()
                .map(option -> machine(option).traits().availability())
                .mapToLong(own -> own.breaks() == Availability.Breaks.RUN_ON
                        ? time
                        : own.calendar().finish(time, 1))
                .min()
                .orElseThrow();
        return from(job, stepsDone + 1, end + job.steps().get(stepsDone).transfer());
    }

    private long from(Job job, int firstStep, long ready) {
        long time = ready;
        for (int step = firstStep; step < job.steps().size(); step++) {
            long end = Long.MAX_VALUE;
            for (Job.Mode option : options(job, step)) {
                end = Math.min(end, machine(option).traits().availability().earliestEnd(time, option.time()));
            }
            time = end + job.steps().get(step).transfer();
        }
        return time;
    }
}
