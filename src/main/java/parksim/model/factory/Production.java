package parksim.model.factory;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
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

    /** The buses that any machine or workshop can draw from. */
    public List<String> busesDrawn() {
        return Stream.of(
                        workshops.stream().map(Workshop::kw),
                        resources().stream().map(each -> each.traits().standbyKw()),
                        jobs.stream()
                                .flatMap(job -> job.steps().stream())
                                .flatMap(step -> step.modes().stream())
                                .map(Job.Mode::kw))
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
