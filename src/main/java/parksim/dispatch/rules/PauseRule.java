package parksim.dispatch.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import parksim.dispatch.program.Claim;
import parksim.dispatch.program.Window;
import parksim.dispatch.program.WindowModel;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** In the present slot, each machine's and workshop's work, and its standby, is powered or paused whole. */
final class PauseRule {
    /** With more different claims than this, neighbours in the order pause together, or the search would not end. */
    private static final int MOST_COLUMNS = 40;

    /** Among equally few pauses, what has not begun gives way, then the smaller draws, and the name settles the rest. */
    private static final Comparator<Claim> FIRST_TO_PAUSE = Comparator.comparing(Claim::rank)
            .thenComparing(Claim::underWay)
            .thenComparingDouble(Claim::totalKw)
            .thenComparing(Claim::name, Comparator.reverseOrder());

    /** Each column counts how many of its bundles are paused, from the first on. */
    private final Map<Integer, List<List<Claim>>> bundlesByColumn = new LinkedHashMap<>();

    PauseRule(WindowModel model, Window.Demands demands) {
        List<Claim> claims = demands.claims().stream().sorted(FIRST_TO_PAUSE).toList();
        List<List<List<Claim>>> groups = alike(claims);
        groups = groups.size() > MOST_COLUMNS ? bundled(claims) : groups;

        for (int place = 0; place < groups.size(); place++) {
            List<List<Claim>> bundles = groups.get(place);
            Claim first = bundles.get(0).get(0);
            int column = model.program.integer(
                    model.family(first.name(), first.standby() ? "standby-paused" : "paused"), 0, 0, bundles.size());
            if (demands.divisible()) {
                model.program.relax(column);
            }

            bundlesByColumn.put(column, bundles);
            for (Claim claim : bundles.get(0)) {
                for (int bus = 0; bus < claim.kw().length; bus++) {
                    model.inflow[bus][0].add(column, claim.kw()[bus]);
                }
            }
            double weight = 1 + place / (double) groups.size() / Math.min(claims.size(), MOST_COLUMNS);
            model.pauses
                    .computeIfAbsent(first.rank(), key -> new Terms())
                    .add(column, weight * bundles.get(0).size());
        }
    }

    private static List<List<List<Claim>>> alike(List<Claim> claims) {
        return List.copyOf(claims.stream()
                .collect(Collectors.groupingBy(
                        claim -> List.of(claim.rank(), claim.underWay(), Arrays.toString(claim.kw())),
                        LinkedHashMap::new,
                        Collectors.mapping(List::of, Collectors.<List<Claim>>toList())))
                .values());
    }

    private static List<List<List<Claim>>> bundled(List<Claim> claims) {
        int size = (claims.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
        List<List<List<Claim>>> groups = new ArrayList<>();
        int begin = 0;
        for (int i = 1; i <= claims.size(); i++) {
            if (i == claims.size()
                    || i - begin == size
                    || !claims.get(i).rank().equals(claims.get(begin).rank())) {
                groups.add(List.of(claims.subList(begin, i)));
                begin = i;
            }
        }
        return groups;
    }

    Set<Integer> columns() {
        return bundlesByColumn.keySet();
    }

    List<Claim> read(Solution solution) {
        List<Claim> paused = new ArrayList<>();
        bundlesByColumn.forEach((column, bundles) ->
                bundles.stream().limit(Math.round(solution.value(column))).forEach(paused::addAll));
        return paused;
    }

    /** The power of what is paused, parts of claims included. */
    double pausedKw(Solution solution) {
        return bundlesByColumn.entrySet().stream()
                .mapToDouble(entry -> solution.value(entry.getKey())
                        * entry.getValue().get(0).stream()
                                .mapToDouble(Claim::totalKw)
                                .sum())
                .sum();
    }
}
