package parksim.dispatch.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import parksim.dispatch.devices.Margin;
import parksim.dispatch.devices.Slot;
import parksim.dispatch.program.WindowModel;
import parksim.solver.Terms;

/** Rewards margin, so that the dispatch gives up cost for flexibility. Each carrier counts as it does in the index. */
final class MarginRule {
    private MarginRule() {}

    static void add(WindowModel model, List<DeviceRule> devices) {
        // The columns' order decides among equal answers: equipment comes before loads.
        List<DeviceRule> rules = devices.stream()
                .sorted(Comparator.comparing(LoadRule.class::isInstance))
                .toList();
        Map<String, Double> weights = weights(model);
        for (int t = 0; t < model.size(); t++) {
            Slot slot = model.slots.get(t);
            List<Margin> margins = new ArrayList<>();
            List<Integer> columns = new ArrayList<>();
            for (DeviceRule rule : rules) {
                rule.margins(t, (margin, column) -> {
                    margins.add(margin);
                    columns.add(column);
                });
            }
            for (int i = 0; i < margins.size(); i++) {
                Margin margin = margins.get(i);
                double reward = model.energy.steering().marginPerKwh()
                        * weights.getOrDefault(model.energy.bus(margin.bus()).kind(), 0.0)
                        * slot.hours()
                        / 2;
                if (reward > 0 && margin.limitKw() > 0 && Double.isFinite(margin.roomKw())) {
                    // A unit that is off has less than no room down to its minimum load; that must not make it
                    // infeasible.
                    int held = model.program.column(
                            model.family("margin", Integer.toString(i)),
                            model.place(t),
                            Math.min(0, margin.roomKw()),
                            margin.limitKw());
                    model.program.atMost(
                            model.family("margin", "room-" + i),
                            model.place(t),
                            Terms.of(held, 1).add(columns.get(i), -margin.roomPerUnit()),
                            margin.roomKw());
                    model.tieBreaks.add(held, -reward);
                }
            }
        }
    }

    /** The index divides each carrier's margin by its load, so a kW counts for more on a small carrier. */
    private static Map<String, Double> weights(WindowModel model) {
        Map<String, Double> kwh = new TreeMap<>();
        for (int bus = 0; bus < model.demandKw.length; bus++) {
            for (int t = 0; t < model.size(); t++) {
                kwh.merge(
                        model.energy.buses().get(bus).kind(),
                        (model.demandKw[bus][t] + model.slots.get(t).drawKw()[bus])
                                * model.slots.get(t).hours(),
                        Double::sum);
            }
        }
        kwh.values().removeIf(amount -> amount <= 0);
        double mean =
                kwh.values().stream().mapToDouble(Double::doubleValue).average().orElse(0);
        kwh.replaceAll((carrier, amount) -> mean / amount);
        return kwh;
    }
}
