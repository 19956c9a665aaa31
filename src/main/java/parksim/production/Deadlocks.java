package parksim.production;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the resources that wait for each other in a ring, which no event can break. */
final class Deadlocks {
    private Deadlocks() {}

    static List<ProductionLog.Deadlock> among(List<Worker> workers) {
        Map<Worker, List<Worker>> waits = new LinkedHashMap<>();
        for (Worker worker : workers) {
            Activity activity = worker.status().activity();
            if (activity == Activity.BLOCKED || activity == Activity.STARVED) {
                waits.put(
                        worker,
                        worker.awaited().stream().filter(Worker::hasWorkLeft).toList());
            }
        }
        // Whoever waits for someone who is not stuck may yet be freed.
        boolean freed;
        do {
            Set<Worker> stuck = Set.copyOf(waits.keySet());
            freed = waits.values().removeIf(awaited -> awaited.isEmpty() || !stuck.containsAll(awaited));
        } while (freed);
        List<ProductionLog.Deadlock> deadlocks = new ArrayList<>();
        Set<Worker> seen = new HashSet<>();
        for (Worker first : waits.keySet()) {
            List<Worker> path = new ArrayList<>();
            Worker worker = first;
            while (seen.add(worker)) {
                path.add(worker);
                worker = requireNonNull(waits.get(worker)).get(0);
            }
            if (path.contains(worker)) {
                deadlocks.add(describe(path.subList(path.indexOf(worker), path.size())));
            }
        }
        return deadlocks;
    }

    private static ProductionLog.Deadlock describe(List<Worker> ring) {
        List<String> phrases = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Worker.Status status = ring.get(i).status();
            String next = ring.get((i + 1) % ring.size()).name();
            String wait = status.activity() == Activity.STARVED
                    ? " waits for " + status.subject() + " from " + next
                    : " waits for " + next + " to take " + (ring.get(i) instanceof Line ? "from " : "")
                            + status.subject();
            phrases.add(ring.get(i).name() + wait);
        }
        long since = ring.stream().mapToLong(Worker::statusSince).max().orElseThrow();
        return new ProductionLog.Deadlock(since, ring.stream().map(Worker::name).toList(), phrases);
    }
}
