package parksim.dispatch.rules;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import parksim.dispatch.program.Claim;
import parksim.dispatch.program.WindowModel;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** In the present slot, each machine and workshop is powered or paused whole. */
final class PauseRule {
    private final Map<String, Integer> paused = new LinkedHashMap<>();
    private final NavigableMap<Integer, Terms> countByPriority = new TreeMap<>();

    PauseRule(WindowModel model) {
        if (!model.lenient) {
            return;
        }
        // Among equally few pauses, the smaller draws give way, and the name settles the rest.
        List<Claim> claims = model.window.claims().stream()
                .sorted(Comparator.comparingDouble(Claim::totalKw)
                        .thenComparing(Claim::resource, Comparator.reverseOrder()))
                .toList();
        for (int rank = 0; rank < claims.size(); rank++) {
            Claim claim = claims.get(rank);
            int column = model.program.integer(model.family(claim.resource(), "paused"), 0, 0, 1);
            paused.put(claim.resource(), column);
            for (int bus = 0; bus < claim.kw().length; bus++) {
                model.inflow[bus][0].add(column, claim.kw()[bus]);
            }
            double weight = 1 + rank / (double) claims.size() / claims.size();
            countByPriority
                    .computeIfAbsent(claim.priority(), key -> new Terms())
                    .add(column, weight);
        }
    }

    /** What to minimise, in turn: the pauses of the highest priority first. */
    Collection<Terms> goals() {
        return countByPriority.descendingMap().values();
    }

    List<String> read(Solution solution) {
        return paused.entrySet().stream()
                .filter(entry -> solution.value(entry.getValue()) > 0.5)
                .map(Map.Entry::getKey)
                .toList();
    }
}
