package parksim.model.factory;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The park's factories. */
public record Production(
        List<Buffer> buffers,
        List<Machine> machines,
        List<Job> jobs,
        List<Workshop> workshops,
        List<Transfer> transfers)
        implements Serializable {
    /** Machines, then workshops. */
    public List<Resource> resources() {
        List<Resource> all = new ArrayList<>(machines);
        all.addAll(workshops);
        return all;
    }

    /** The machines of each work centre, where a lone machine is a centre of its own. */
    public Map<String, List<Machine>> centres() {
        return machines.stream()
                .collect(Collectors.groupingBy(Machine::centre, LinkedHashMap::new, Collectors.toList()));
    }

    /** Every option of every step. Jobs that share a step give it once. */
    public List<Job.Mode> options() {
        Set<Job.Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Job.Mode> options = new ArrayList<>();
        for (Job job : jobs) {
            for (Job.Step step : job.steps()) {
                if (seen.add(step)) {
                    options.addAll(step.options());
                }
            }
        }
        return options;
    }

    /** Whether anything that goes wrong on the floor has a price. */
    /** No less than all resources together can ever draw from a bus. */
    public double highestKw(String bus) {
        Map<String, Double> kw = new HashMap<>();
        resources().forEach(resource -> resource.drawsBesideWork()
                .forEach(draws -> kw.merge(resource.name(), draws.getOrDefault(bus, 0.0), Math::max)));
        workshops.forEach(workshop -> kw.merge(workshop.name(), workshop.kw().getOrDefault(bus, 0.0), Math::max));
        jobs.forEach(job -> job.steps().forEach(step -> step.modes()
                .forEach(mode -> kw.merge(mode.machine(), mode.kw().getOrDefault(bus, 0.0), Math::max))));
        return resources().stream()
                .mapToDouble(resource -> kw.getOrDefault(resource.name(), 0.0))
                .sum();
    }

    public boolean hasValues() {
        return jobs.stream().anyMatch(job -> !job.values().equals(Job.Values.NONE))
                || buffers.stream().anyMatch(buffer -> buffer.valuePerUnit() > 0);
    }

    /** The buses that any machine or workshop can draw from. */
    public List<String> busesDrawn() {
        return Stream.of(
                        workshops.stream().map(Workshop::kw),
                        resources().stream().flatMap(Resource::drawsBesideWork),
                        options().stream().map(Job.Mode::kw))
                .flatMap(each -> each)
                .flatMap(kw -> kw.keySet().stream())
                .distinct()
                .toList();
    }

    /** Whether material arrives in a buffer and goes no further. */
    public boolean isProduct(Buffer buffer) {
        String name = buffer.name();
        boolean filled = workshops.stream().anyMatch(each -> each.makes().containsKey(name))
                || transfers.stream().anyMatch(each -> each.to().equals(name));
        return filled
                && workshops.stream().noneMatch(each -> each.takes().containsKey(name))
                && transfers.stream().noneMatch(each -> each.from().equals(name));
    }
}
