package parksim.dispatch.rules;

import java.util.List;
import parksim.dispatch.program.WindowModel;
import parksim.model.Named;
import parksim.model.energy.SharedCapacity;
import parksim.solver.Family;
import parksim.solver.Terms;

/** Converters that are one unit share its capacity. */
final class SharedCapacityRule {
    private SharedCapacityRule() {}

    static void add(WindowModel model, SharedCapacity shared, List<ConverterRule> converters) {
        List<int[]> outputs = shared.converters().stream()
                .map(name -> converters.get(Named.indexOf(model.energy.converters(), name)).output)
                .toList();
        Family family = model.family(shared.name(), "shared");
        for (int t = 0; t < model.size(); t++) {
            Terms sum = new Terms();
            for (int[] output : outputs) {
                sum.add(output[t], 1);
            }
            model.program.atMost(family, model.place(t), sum, model.slots.get(t).limit(shared, shared.capacityKw()));
        }
    }
}
