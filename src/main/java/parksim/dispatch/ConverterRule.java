package parksim.dispatch;

import org.jspecify.annotations.Nullable;
import parksim.model.Converter;
import parksim.solver.Family;
import parksim.solver.LinearProgram;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** A converter's flows and ramps. */
final class ConverterRule implements Reading<Setpoints.Output> {
    final int[] output;

    private final Draft draft;
    private final Converter unit;
    private final int index;
    private final int[] excessDrop;
    private final @Nullable CommitmentRule commitment;

    ConverterRule(Draft draft, int index) {
        this.draft = draft;
        this.index = index;
        unit = draft.energy.converters().get(index);
        output = draft.columns(unit.name(), "output", t -> draft.slots.get(t).limit(unit, unit.capacityKw()));
        draft.flow(output, unit.input(), -unit.inputPerRatedKw());
        unit.outputs().keySet().forEach(bus -> draft.flow(output, bus, unit.outputPerRatedKw(bus)));
        draft.applyRates(output, unit.rates());
        draft.discourage(output);
        draft.sized(unit).ifPresent(sized -> {
            sized.limit(draft, unit.name(), "output", output);
            sized.limitRamps(draft, unit, output, t -> faultBegins(draft, index, t));
        });
        commitment = unit.commitment().matters() ? new CommitmentRule(draft, index, output) : null;
        boolean mayTrip = draft.lenient && Double.isFinite(unit.rampDownKwPerH());
        excessDrop = mayTrip ? draft.columns(unit.name(), "excess-drop", t -> LinearProgram.UNLIMITED) : draft.absent();
        if (Double.isFinite(unit.rampUpKwPerH()) || Double.isFinite(unit.rampDownKwPerH())) {
            limitRamps();
        }
    }

    private void limitRamps() {
        Family rise = draft.family(unit.name(), "ramp");
        Family fall = draft.family(unit.name(), "ramp-down");
        for (int t = 0; t < output.length; t++) {
            Slot slot = draft.slots.get(t);
            double before = t == 0 ? draft.state.outputKw[index] : 0;
            boolean free = Double.isNaN(before);
            double up = free ? LinearProgram.UNLIMITED : unit.rampUpKwPerH() * slot.hours();
            double down = free || faultBegins(draft, index, t)
                    ? LinearProgram.UNLIMITED
                    : unit.rampDownKwPerH() * slot.hours();
            double base = free ? 0 : before;
            if (commitment == null) {
                draft.program.row(rise, draft.place(t), base - down, excused(change(t), t), base + up);
            } else {
                draft.program.atMost(
                        rise,
                        draft.place(t),
                        change(t).add(commitment.start[t], -Math.max(0, unit.minKw() - up)),
                        base + up);
                Terms stopping = change(t).add(commitment.stop[t], Math.max(0, unit.minKw() - down));
                draft.program.atLeast(fall, draft.place(t), excused(stopping, t), base - down);
            }
        }
    }

    private Terms change(int t) {
        return t == 0 ? Terms.of(output[0], 1) : Terms.of(output[t], 1).add(output[t - 1], -1);
    }

    private Terms excused(Terms change, int t) {
        if (excessDrop[t] < 0) {
            return change;
        }
        draft.concede(Concession.EQUIPMENT, excessDrop[t], 1);
        return change.add(excessDrop[t], 1);
    }

    static boolean faultBegins(Draft draft, int index, int t) {
        Converter unit = draft.energy.converters().get(index);
        return draft.slots.get(t).share(unit)
                < (t == 0 ? draft.state.share[index] : draft.slots.get(t - 1).share(unit));
    }

    @Override
    public Setpoints.Output read(Solution solution, int slot) {
        double kw = Reading.value(solution, output[slot]);
        boolean tripped = Reading.value(solution, excessDrop[slot]) > 0;
        if (commitment == null) {
            return new Setpoints.Output(kw, kw > 0, tripped);
        }
        return new Setpoints.Output(
                kw, solution.value(commitment.on[slot]) > 0.5, tripped || commitment.tripped(solution, slot));
    }
}
