package parksim.input.factory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import parksim.input.text.Limits;
import parksim.input.text.Spelling;
import parksim.model.Ticks;
import parksim.model.factory.Job;

/** Writes orders out as jobs: one for each repeat, with the steps that it does, timed for its quantity. */
final class JobMaker {
    private final MachineList machines;
    /** Jobs of one product and quantity share their steps, or a fab's would not fit into memory. */
    private final IdentityHashMap<Route.Step, Map<Double, Job.Step>> timed = new IdentityHashMap<>();

    private final IdentityHashMap<Product, Integer> counts = new IdentityHashMap<>();
    private final Map<String, Order> orders = new LinkedHashMap<>();
    private final Map<String, Order> orderByJob = new LinkedHashMap<>();

    private JobMaker(MachineList machines) {
        this.machines = machines;
    }

    static List<Job> jobs(List<Order> orders, MachineList machines) {
        JobMaker maker = new JobMaker(machines);
        if (!orders.stream().allMatch(maker::name)) {
            return List.of();
        }
        List<Job> jobs = new ArrayList<>();
        orders.forEach(order -> IntStream.range(0, order.jobs()).forEach(repeat -> jobs.add(maker.job(order, repeat))));
        JobChecks.check(jobs, machines, (job, mistake) -> requireNonNull(maker.orderByJob.get(job.name()))
                .mistake()
                .accept(mistake));
        return List.copyOf(jobs);
    }

    private boolean name(Order order) {
        orders.put(order.name(), order);
        if (orderByJob.size() + order.jobs() > Limits.ELEMENTS) {
            order.mistake().accept("the jobs pass the limit of " + Limits.ELEMENTS);
            return false;
        }
        for (int repeat = 0; repeat < order.jobs(); repeat++) {
            if (orderByJob.put(order.jobName(repeat), order) != null) {
                order.mistake()
                        .accept("there are two jobs named " + Spelling.quote(order.jobName(repeat))
                                + "; rename one of them");
                return false;
            }
        }
        return true;
    }

    private Job job(Order order, int repeat) {
        JobTerms terms = order.terms().or(order.product().terms());
        long later = Math.min(Ticks.NEVER, Math.round((double) repeat * order.every()));
        return new Job(
                order.jobName(repeat),
                order.quantity(),
                Math.max(0, order.release() + later),
                Math.min(Ticks.NEVER, order.due() + later),
                steps(order, counts.merge(order.product(), 1, Integer::sum)),
                terms.wholePriority(),
                order.after().stream()
                        .flatMap(part -> part(order, part, repeat).stream())
                        .distinct()
                        .toList(),
                order.underWay(),
                terms.values());
    }

    /** Jobs that repeat equally often follow each other in pairs. */
    private Optional<String> part(Order whole, String name, int repeat) {
        Order part = orders.get(name);
        if (orderByJob.containsKey(name) || (part != null && part.repeats() == whole.repeats())) {
            return Optional.of(part == null ? name : part.jobName(repeat));
        }
        whole.mistake()
                .accept(
                        part == null
                                ? "after: unknown job " + Spelling.quote(name) + "; "
                                        + Spelling.hint(name, orderByJob.keySet())
                                : "after: " + Spelling.quote(name) + " repeats; name one of its jobs, such as "
                                        + part.jobName(0) + ", or repeat both equally often");
        return Optional.empty();
    }

    private List<Job.Step> steps(Order order, int count) {
        List<Route.Step> route = order.product().route().steps();
        int first = order.fromStep() == 0
                ? 0
                : IntStream.range(0, route.size())
                        .filter(i -> route.get(i).number() == order.fromStep())
                        .findFirst()
                        .orElse(-1);
        if (first < 0) {
            order.mistake()
                    .accept("from_step: there is no step " + order.fromStep() + "; "
                            + Spelling.list(route.stream()
                                    .map(step -> Integer.toString(step.number()))
                                    .toList()));
            return List.of();
        }
        List<Job.Step> steps = new ArrayList<>();
        double quantity = order.quantity();
        for (int i = first; i < route.size(); i++) {
            Route.Step step = route.get(i);
            if ((i == first && order.underWay() != null) || step.isDoneBy(count)) {
                steps.add(timed.computeIfAbsent(step, key -> new HashMap<>())
                        .computeIfAbsent(quantity, entering -> timed(step, order.product(), entering)));
                quantity *= 1 - step.loss();
            }
        }
        return List.copyOf(steps);
    }

    /** A machine that is named beside its work centre goes by its own entry. */
    private Job.Step timed(Route.Step step, Product product, double quantity) {
        List<Job.Mode> options = new ArrayList<>();
        for (Route.Option option : step.options()) {
            Set<String> members = machines.members(option.machine());
            if (step.options().size() > 1 && !members.contains(option.machine())) {
                members = new LinkedHashSet<>(members);
                step.options().stream().map(Route.Option::machine).forEach(members::remove);
            }
            long time = Math.min(
                    1000 * Limits.HORIZON,
                    option.time() + Math.round(Math.min((double) Ticks.NEVER, option.ticksPerUnit() * quantity)));
            options.add(new Job.Mode(
                    option.machine(),
                    members,
                    time,
                    option.kw().isEmpty() ? machines.kw(option.machine()) : option.kw()));
        }
        String family = Objects.requireNonNullElse(step.family(), product.name());
        return new Job.Step(
                step.number(),
                List.copyOf(options),
                step.transfer(),
                step.loss(),
                family.equalsIgnoreCase("none") ? "" : family,
                step.maxWait(),
                step.spoils());
    }
}
