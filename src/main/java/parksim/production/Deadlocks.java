package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import parksim.production.log.Activity;
import parksim.production.log.ProductionLog;

/** Finds the resources that wait for each other in a ring, which no event can break. */
final class Deadlocks {
    private Deadlocks() {}

    static List<ProductionLog.Deadlock> among(List<ResourceProcess> resources) {
        Map<ResourceProcess, List<ResourceProcess>> waits = new LinkedHashMap<>();
        for (ResourceProcess resource : resources) {
            Activity activity = resource.status().waiting();
            if (activity == Activity.BLOCKED || activity == Activity.STARVED) {
                waits.put(
                        resource,
                        resource.awaited().stream()
                                .filter(ResourceProcess::hasWorkLeft)
                                .toList());
            }
        }
        // Whoever waits for someone who is not stuck may yet be freed.
        boolean freed;
        do {
            Set<ResourceProcess> stuck = Set.copyOf(waits.keySet());
            freed = waits.values().removeIf(awaited -> awaited.isEmpty() || !stuck.containsAll(awaited));
        } while (freed);
        List<ProductionLog.Deadlock> deadlocks = new ArrayList<>();
        Set<ResourceProcess> seen = new HashSet<>();
        for (ResourceProcess first : waits.keySet()) {
            List<ResourceProcess> path = new ArrayList<>();
            ResourceProcess resource = first;
            while (seen.add(resource)) {
                path.add(resource);
                resource = requireNonNull(waits.get(resource)).get(0);
            }
            if (path.contains(resource)) {
                deadlocks.add(describe(path.subList(path.indexOf(resource), path.size())));
            }
        }
        return deadlocks;
    }

    private static ProductionLog.Deadlock describe(List<ResourceProcess> ring) {
        List<String> phrases = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            ResourceProcess.Status status = ring.get(i).status();
            String next = ring.get((i + 1) % ring.size()).name();
            String wait = status.waiting() == Activity.STARVED
                    ? " waits for " + status.subject() + " from " + next
                    : " waits for " + next + " to take " + (ring.get(i) instanceof WorkshopProcess ? "from " : "")
                            + status.subject();
            phrases.add(ring.get(i).name() + wait);
        }
        long since = ring.stream().mapToLong(ResourceProcess::statusSince).max().orElseThrow();
        return new ProductionLog.Deadlock(
                since, ring.stream().map(ResourceProcess::name).toList(), phrases);
    }
}
