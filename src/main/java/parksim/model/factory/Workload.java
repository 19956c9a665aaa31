package parksim.model.factory;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import parksim.model.Ticks;

/** What the orders ask of the machines, before anything is played. */
public record Workload(List<Centre> centres, List<Hopeless> hopeless) {
    /** The work of the jobs released within the horizon, without changes of family, and the open time of all its machines. */
    public record Centre(String name, int machines, double workH, double openH) {
        public double share() {
            return workH == 0 ? 0 : workH / openH;
        }
    }

    /** A job that would be late even with every machine to itself. */
    public record Hopeless(Job job, long earliestEnd) {}

    /** A step with alternatives is spread evenly over their machines, and a lot takes its share of a full batch. */
    public static Workload of(Production production, long horizon) {
        EarliestEnds earliest = new EarliestEnds(production);
        Map<String, Double> workH = new HashMap<>();
        production.jobs().stream().filter(job -> job.release() < horizon).forEach(job -> addWork(job, earliest, workH));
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
        Map<String, Long> ends = earliest.byJob();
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

    private static void addWork(Job job, EarliestEnds earliest, Map<String, Double> workH) {
        double quantity = job.quantity();
        for (int step = 0; step < job.steps().size(); step++) {
            List<Job.Mode> options = EarliestEnds.options(job, step);
            int machines =
                    options.stream().mapToInt(option -> option.members().size()).sum();
            for (Job.Mode option : options) {
                Machine machine = earliest.machine(option);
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
}
