package parksim.model.factory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parksim.model.Ticks;

/** What the orders ask of the machines, before anything is played. */
public record Workload(List<Centre> centres, List<Hopeless> hopeless) {
    /** The work of the jobs released within the horizon, without setups, and the open time of all its machines. */
    public record Centre(String name, int machines, double workH, double openH) {
        public double share() {
            return workH == 0 ? 0 : workH / openH;
        }
    }

    /** A job that would be late even with every machine to itself. */
    public record Hopeless(Job job, long earliestEnd) {}

    /** A step with alternatives is spread evenly over their machines, and a lot takes its share of a full batch. */
    public static Workload of(Production production, long horizon) {
        Map<String, Machine> byOption = new HashMap<>();
        production.machines().forEach(machine -> byOption.put(machine.name(), machine));
        production.machines().forEach(machine -> byOption.putIfAbsent(machine.centre(), machine));
        Map<String, Double> workH = new HashMap<>();
        production.jobs().stream().filter(job -> job.release() < horizon).forEach(job -> addWork(job, byOption, workH));
        List<Centre> centres = production.centres().entrySet().stream()
                .map(centre -> new Centre(
                        centre.getKey(),
                        centre.getValue().size(),
                        workH.getOrDefault(centre.getKey(), 0.0),
                        centre.getValue().size()
                                * Ticks.hours(centre.getValue()
                                        .get(0)
                                        .traits()
                                        .availability()
                                        .calendar()
                                        .openTime(0, horizon))))
                .toList();
        Map<String, Long> ends = earliestEnds(production.jobs(), byOption);
        return new Workload(
                centres,
                production.jobs().stream()
                        .map(job -> new Hopeless(job, requireNonNull(ends.get(job.name()))))
                        .filter(each -> each.earliestEnd > each.job.due())
                        .toList());
    }

    public Optional<Centre> bottleneck() {
        return centres.stream().filter(centre -> centre.workH > 0).max(Comparator.comparingDouble(Centre::share));
    }

    private static List<Job.Mode> options(Job job, int step) {
        Job.UnderWay underWay = job.underWay();
        return step == 0 && underWay != null
                ? List.of(new Job.Mode(underWay.machine(), underWay.remaining(), Map.of()))
                : job.steps().get(step).options();
    }

    private static void addWork(Job job, Map<String, Machine> byOption, Map<String, Double> workH) {
        double quantity = job.quantity();
        for (int step = 0; step < job.steps().size(); step++) {
            List<Job.Mode> options = options(job, step);
            int machines =
                    options.stream().mapToInt(option -> option.members().size()).sum();
            for (Job.Mode option : options) {
                Machine machine = requireNonNull(byOption.get(option.machine()));
                double share = machine.batch() == null
                        ? 1
                        : Math.min(1, quantity / machine.batch().capacity());
                workH.merge(
                        machine.centre(),
                        Ticks.hours(option.time()) * share * option.members().size() / machines,
                        Double::sum);
            }
            quantity *= 1 - job.steps().get(step).loss();
        }
    }

    private static Map<String, Long> earliestEnds(List<Job> jobs, Map<String, Machine> byOption) {
        Map<String, Long> ends = new HashMap<>();
        for (ArrayDeque<Job> open = new ArrayDeque<>(jobs); !open.isEmpty(); ) {
            Job job = open.removeFirst();
            if (!ends.keySet().containsAll(job.after())) {
                open.addLast(job);
                continue;
            }
            long time = job.after().stream()
                    .mapToLong(part -> requireNonNull(ends.get(part)))
                    .reduce(job.release(), Math::max);
            for (int step = 0; step < job.steps().size(); step++) {
                long ready = time;
                time = job.steps().get(step).transfer()
                        + options(job, step).stream()
                                .mapToLong(option -> requireNonNull(byOption.get(option.machine()))
                                        .traits()
                                        .availability()
                                        .earliestEnd(ready, option.time()))
                                .min()
                                .orElseThrow();
            }
            ends.put(job.name(), time);
        }
        return ends;
    }
}
