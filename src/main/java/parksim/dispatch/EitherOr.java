package parksim.dispatch;

import java.util.ArrayList;
import java.util.List;
import parksim.solver.Family;
import parksim.solver.Solution;
import parksim.solver.Terms;

/** Two flows of one element that may not both run in a slot. Only slots that were seen to break this get a binary. */
record EitherOr(String element, int[] first, int[] second) {

    static EitherOr add(Draft draft, String element, int[] first, int[] second) {
        Family way = draft.family(element, "way");
        Family onlyFirst = draft.family(element, "first-way");
        Family onlySecond = draft.family(element, "second-way");
        for (int t = 0; t < draft.size(); t++) {
            if (draft.refinements.isExclusive(element, draft.slots.get(t))) {
                double firstMax = draft.finiteUpper(first[t]);
                double secondMax = draft.finiteUpper(second[t]);
                int binary = draft.program.integer(way, draft.place(t), 0, 1);
                draft.program.atMost(
                        onlyFirst, draft.place(t), Terms.of(first[t], 1).add(binary, -firstMax), 0);
                draft.program.atMost(
                        onlySecond, draft.place(t), Terms.of(second[t], 1).add(binary, secondMax), secondMax);
            } else if (Double.isInfinite(draft.program.upper(first[t]))) {
                // Running both ways at once may pay without end, and then no answer would show where.
                draft.finiteUpper(second[t]);
            }
        }
        return new EitherOr(element, first, second);
    }

    /** Returns whether the answer broke the rule, having noted where. */
    boolean refine(Draft draft, Solution solution) {
        List<Slot> broken = new ArrayList<>();
        for (int t = 0; t < first.length; t++) {
            if (Reading.value(solution, first[t]) > 0 && Reading.value(solution, second[t]) > 0) {
                broken.add(draft.slots.get(t));
            }
        }
        if (!broken.isEmpty()) {
            draft.refinements.makeExclusive(element, broken);
        }
        return !broken.isEmpty();
    }
}
