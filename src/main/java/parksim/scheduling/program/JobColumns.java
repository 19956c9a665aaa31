package parksim.scheduling.program;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import parksim.model.Ticks;
import parksim.model.factory.Plan;
import parksim.scheduling.jobs.ShopProblem;
import parksim.solver.Terms;

/** Job steps in a joint program: a binary for each machine and start on the grid. Buffers between machines are left out. */
final class JobColumns {
    private final JointTerms joint;
    private final ShopProblem shop;
    private final List<List<Choice>> choices = new ArrayList<>();

    private record Choice(int mode, int start, long end, int column) {}

    JobColumns(JointTerms joint, ShopProblem shop) {
        this.joint = joint;
        this.shop = shop;
        Terms[][] busy = Stream.generate(() -> Terms.array(joint.grid.periods()))
                .limit(shop.machines())
                .toArray(Terms[][]::new);
        for (int op = 0; op < shop.size; op++) {
            choices.add(addChoices(op, busy));
            if (shop.before[op] >= 0) {
                follow(op);
            }
        }
        for (int machine = 0; machine < busy.length; machine++) {
            for (int t = 0; t < joint.grid.periods(); t++) {
                joint.occupy(shop.production.machines().get(machine).name(), t, busy[machine][t]);
            }
        }
    }

    private List<Choice> addChoices(int op, Terms[][] busy) {
        Grid grid = joint.grid;
        List<Choice> own = new ArrayList<>();
        long ready = shop.before[op] < 0
                ? shop.release[op]
                : choices.get(op - 1).stream().mapToLong(Choice::end).min().orElse(Ticks.NEVER) + shop.lag[op - 1];
        Terms once = new Terms();
        for (int mode = 0; mode < shop.machine[op].length; mode++) {
            int machine = shop.machine[op][mode];
            for (int t = grid.instant(Math.max(ready, shop.freeAt[machine])); t < grid.periods(); t++) {
                long end = shop.speeds[machine].finish(grid.time(t), (double) shop.time[op][mode]);
                if (end <= shop.due[op]
                        && grid.instant(end) <= grid.periods()
                        && shop.speeds[machine].up(grid.time(t)) == grid.time(t)) {
                    int column = joint.program.integer(joint.program.family("step " + op + " mode " + mode), t, 0, 1);
                    joint.draw(
                            column,
                            shop.production.machines().get(machine),
                            shop.stepOf(op).modes().get(mode).kw(),
                            grid.time(t),
                            end);
                    IntStream.range(t, Math.max(t + 1, grid.instant(end)))
                            .forEach(period -> busy[machine][period].add(column, 1));
                    once.add(column, 1);
                    joint.own.add(column, joint.goal.perLoss() * shop.lateCost(op, end));
                    if (shop.after[op] < 0 && shop.lag[op] > 0) {
                        joint.lastUntil(column, end + shop.lag[op]);
                    }
                    own.add(new Choice(mode, t, end, column));
                }
            }
        }
        joint.program.equal(joint.program.family("step once"), op, once, 1);
        return own;
    }

    /** By any instant, a step has begun only if the one before has arrived. */
    private void follow(int op) {
        for (int t = 0; t < joint.grid.periods(); t++) {
            Terms terms = new Terms();
            for (Choice choice : choices.get(op)) {
                terms.add(choice.column, choice.start <= t ? 1 : 0);
            }
            for (Choice choice : choices.get(op - 1)) {
                terms.add(choice.column, choice.end + shop.lag[op - 1] <= joint.grid.time(t) ? -1 : 0);
            }
            joint.program.atMost(joint.program.family("step " + op + " follows"), t, terms, 0);
        }
    }

    List<Plan.MachineRow> tasks(double[] values) {
        return shop.operations()
                .boxed()
                .flatMap(op -> choices.get(op).stream()
                        .filter(choice -> values[choice.column] > 0.5)
                        .map(choice -> new Plan.MachineRow(
                                shop.stepOf(op).modes().get(choice.mode).machine(),
                                joint.grid.time(choice.start),
                                shop.production.jobs().get(shop.job[op]).name(),
                                shop.step[op])))
                .sorted(Comparator.comparing(Plan.MachineRow::machine).thenComparingLong(Plan.MachineRow::start))
                .toList();
    }
}
