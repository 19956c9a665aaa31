package parksim.output.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import parksim.model.Ticks;
import parksim.model.scenario.Park;
import parksim.output.text.RunText;
import parksim.study.Criticality;
import parksim.study.Sweep;

/** The page of a fault sweep. */
public final class SweepPage {
    private static final int MOST_RANKED = 25;
    private static final List<String> HARMS = List.of("Lost output", "Delay", "Unserved energy", "Added cost");

    private SweepPage() {}

    public static Page of(Sweep sweep, List<Criticality> ranking, String verdict, List<List<String>> table) {
        Park park = sweep.baseline().park();
        List<String> units = List.of("units", "h", "kWh", RunPage.currency(park));
        List<Double> starts =
                sweep.settings().starts().stream().map(Ticks::hours).toList();
        List<Panel> ranks = new ArrayList<>();
        List<Panel> maps = new ArrayList<>();
        for (int i = 0; i < HARMS.size(); i++) {
            int harm = i;
            List<Criticality> harmful = ranking.stream()
                    .filter(each -> each.worst()[harm] > 1e-6)
                    .sorted(Comparator.comparingDouble(each -> -each.worst()[harm]))
                    .limit(MOST_RANKED)
                    .toList();
            if (!harmful.isEmpty()) {
                List<String> labels = harmful.stream().map(Criticality::label).toList();
                ranks.add(Panel.stacked(
                        HARMS.get(harm),
                        units.get(harm),
                        labels.stream().limit(8).toList(),
                        List.of(new Panel.Line(
                                HARMS.get(harm),
                                harmful.stream()
                                        .limit(8)
                                        .map(each -> each.worst()[harm])
                                        .toList()))));
                maps.add(Panel.heatMap(
                        HARMS.get(harm),
                        units.get(harm),
                        labels,
                        starts,
                        harmful.stream()
                                .map(each -> Arrays.stream(each.worstByStart())
                                        .mapToDouble(harms -> harms[harm])
                                        .toArray())
                                .toList()));
            }
        }
        long fatal =
                ranking.stream().filter(each -> each.survived() < each.tried()).count();
        return new Page(
                RunText.title(sweep.baseline().scenario()),
                verdict,
                fatal == 0,
                List.of(
                        new Page.Card("Faults injected", (double) sweep.injections(), "", "injections"),
                        new Page.Card("Can break the plan", (double) fatal, "of " + ranking.size(), ""),
                        new Page.Card(
                                "Cost without them",
                                sweep.baseline().books().totalCost(),
                                park.currency(),
                                "baseline.cost.total")),
                List.of(
                        new Page.Section("Critical equipment, at its worst", true, ranks),
                        new Page.Section("By element and start of the fault", true, maps),
                        new Page.Section(
                                "Ranking",
                                true,
                                List.of(Panel.table("Worst cases, and the longest outage survived", table)))),
                Map.of());
    }
}
