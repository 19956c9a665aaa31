package parksim.dispatch;

import java.util.List;
import parksim.model.Named;
import parksim.model.SharedCapacity;
import parksim.solver.Family;
import parksim.solver.Terms;

/** Converters that are one unit share its capacity. */
final class SharedCapacityRule {
    private SharedCapacityRule() {}

    static void add(Draft draft, SharedCapacity shared, List<ConverterRule> converters) {
        List<int[]> outputs = shared.converters().stream()
                .map(name -> converters.get(Named.indexOf(draft.energy.converters(), name)).output)
                .toList();
        Family family = draft.family(shared.name(), "shared");
        for (int t = 0; t < draft.size(); t++) {
            Terms sum = new Terms();
            for (int[] output : outputs) {
                sum.add(output[t], 1);
            }
            draft.program.atMost(family, draft.place(t), sum, draft.slots.get(t).limit(shared, shared.capacityKw()));
        }
    }
}
