package parksim.dispatch.rules;

import java.util.Arrays;
import parksim.dispatch.devices.RenewableSetpoint;
import parksim.dispatch.program.SetpointReader;
import parksim.dispatch.program.WindowModel;
import parksim.model.energy.Renewable;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** A renewable gives up to what is available. */
final class RenewableRule implements DeviceRule {
    final int[] used;
    private final double[] availableKw;
    private final Renewable source;

    RenewableRule(WindowModel model, int index) {
        source = model.energy.renewables().get(index);
        availableKw = new double[model.size()];
        Arrays.setAll(
                availableKw,
                t -> model.slots.get(t).limit(source, model.slots.get(t).availableKw()[index]));
        used = model.columns(source.name(), "used", t -> availableKw[t]);
        model.flow(used, source.bus(), 1);
        model.applyRates(used, source.rates());
        model.sized(source).ifPresent(sized -> sized.limit(model, source.name(), "used", used));
    }

    /** Raises what is available in a slot; {@code terms} is the negative of the addition. */
    void extend(WindowModel model, int t, Terms terms) {
        model.program.bound(used[t], 0, LinearProgram.UNLIMITED);
        model.program.atMost(
                model.family(source.name(), "available"), model.place(t), terms.add(used[t], 1), availableKw[t]);
    }

    @Override
    public RenewableSetpoint read(Solution solution, int slot) {
        return new RenewableSetpoint(source, availableKw[slot], SetpointReader.value(solution, used[slot]));
    }
}
