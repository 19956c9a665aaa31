package parksim.dispatch;

import java.util.function.IntPredicate;
import parksim.model.Converter;
import parksim.solver.Family;
import parksim.solver.Terms;

/**
 * A device whose size is a variable. The model holds it at its largest, and {@code column} is the share of that built.
 * Ramps and storage power follow the share only if {@code scalesRates}.
 */
public record Sized(int column, boolean scalesRates) {

    /** Holds each column to the built share of its upper bound. */
    void limit(Draft draft, String element, String role, int[] columns) {
        Family family = draft.family(element, role + "-built");
        for (int t = 0; t < columns.length; t++) {
            if (columns[t] >= 0
                    && Double.isFinite(draft.program.upper(columns[t]))
                    && draft.program.upper(columns[t]) > 0) {
                draft.program.atMost(
                        family,
                        draft.place(t),
                        Terms.of(columns[t], 1).add(column, -draft.program.upper(columns[t])),
                        0);
            }
        }
    }

    void limitRamps(Draft draft, Converter unit, int[] output, IntPredicate faultBegins) {
        for (int t = 1; scalesRates && t < output.length; t++) {
            double hours = draft.slots.get(t).hours();
            if (Double.isFinite(unit.rampUpKwPerH())) {
                draft.program.atMost(
                        draft.family(unit.name(), "rise-built"),
                        draft.place(t),
                        Terms.of(output[t], 1).add(output[t - 1], -1).add(column, -unit.rampUpKwPerH() * hours),
                        0);
            }
            if (Double.isFinite(unit.rampDownKwPerH()) && !faultBegins.test(t)) {
                draft.program.atMost(
                        draft.family(unit.name(), "fall-built"),
                        draft.place(t),
                        Terms.of(output[t - 1], 1).add(output[t], -1).add(column, -unit.rampDownKwPerH() * hours),
                        0);
            }
        }
    }
}
