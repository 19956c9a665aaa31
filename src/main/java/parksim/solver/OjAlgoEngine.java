package parksim.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** The pure-Java engine. It solves from cold, one independent block at a time, because its work grows steeply with size. */
final class OjAlgoEngine implements Engine {
    /** Beyond this many cells a dense tableau does not fit an ordinary heap. */
    private static final long DENSE_CELLS = 60_000_000;

    static {
        // Otherwise ojAlgo prints a notice to stdout on hardware it does not know.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    @Override
    public String name() {
        return "ojAlgo";
    }

    @Override
    public Solution solveRelaxed(LinearProgram program) {
        return new Attempt(program, Effort.EXACT, false).solve();
    }

    @Override
    public Solution solveInteger(LinearProgram program, Effort effort, double[] hint) {
        return new Attempt(program, effort, true).solve();
    }

    @Override
    public void close() {}

    private static final class Attempt {
        private final LinearProgram program;
        private final Effort effort;
        private final boolean integers;
        private final double[] costs;
        private final double[] values;
        private final double[] duals;

        Attempt(LinearProgram program, Effort effort, boolean integers) {
            this.program = program;
            this.effort = effort;
            this.integers = integers;
            costs = program.costs();
            values = program.columns().stream()
                    .mapToDouble(LinearProgram.Column::lower)
                    .toArray();
            duals = new double[program.rows().size()];
        }

        Solution solve() {
            boolean proven = true;
            for (Block block : Block.split(program)) {
                Solution.Status status =
                        block.rows().isEmpty() ? solveAlone(block.columns().get(0)) : solve(block);
                if (status != Solution.Status.OPTIMAL && status != Solution.Status.FEASIBLE) {
                    return Solution.none(status);
                }
                proven &= status == Solution.Status.OPTIMAL;
            }
            if (program.rows().stream().anyMatch(this::brokenByConstants)) {
                return Solution.none(Solution.Status.INFEASIBLE);
            }
            double objective = program.objectiveAt(values);
            return proven
                    ? new Solution(Solution.Status.OPTIMAL, values, duals, objective, objective)
                    : new Solution(Solution.Status.FEASIBLE, values, duals, objective, Double.NEGATIVE_INFINITY);
        }

        private boolean brokenByConstants(LinearProgram.Row row) {
            Terms terms = row.terms();
            double value = terms.valueAt(values);
            return (value < row.lower() - 1e-7 || value > row.upper() + 1e-7)
                    && IntStream.range(0, terms.size()).allMatch(i -> Block.fixed(program, terms.column(i)));
        }

        private Solution.Status solveAlone(int index) {
            LinearProgram.Column column = program.columns().get(index);
            double nearestZero = Math.max(column.lower(), Math.min(column.upper(), 0));
            values[index] = costs[index] == 0 ? nearestZero : costs[index] > 0 ? column.lower() : column.upper();
            return Double.isFinite(values[index]) ? Solution.Status.OPTIMAL : Solution.Status.UNBOUNDED;
        }

        private Solution.Status solve(Block block) {
            ExpressionsBasedModel model = newModel(block);
            Map<Integer, Variable> variables = new HashMap<>();
            block.columns().forEach(column -> variables.put(column, addColumn(model, column)));
            block.rows().forEach(row -> addRow(model, row, variables));
            Optimisation.Result result = model.minimise();
            Solution.Status status = status(result.getState());
            if (status == Solution.Status.OPTIMAL || status == Solution.Status.FEASIBLE) {
                for (int i = 0; i < block.columns().size(); i++) {
                    values[block.columns().get(i)] = result.doubleValue(i);
                }
                if (!integers) {
                    readDuals(result);
                }
            }
            return status;
        }

        private ExpressionsBasedModel newModel(Block block) {
            Optimisation.Options options = new Optimisation.Options();
            options.sparse = (long) block.rows().size()
                            * (block.columns().size() + block.rows().size())
                    > DENSE_CELLS;
            options.linear().dual();
            options.time_abort = effort.time().toMillis();
            options.time_suffice = options.time_abort;
            int digits = (int) Math.round(-Math.log10(effort.gap())) + 1;
            // One worker, or the answer would depend on timing.
            options.integer(
                    IntegerStrategy.DEFAULT.withParallelism(() -> 1).withGapTolerance(NumberContext.of(digits, 8)));
            Optimisation.Environment environment = Optimisation.newEnvironment();
            if (!integers) {
                // A row that presolve removes has no dual.
                environment.clearPresolvers();
            }
            return environment.newModel(options);
        }

        private Variable addColumn(ExpressionsBasedModel model, int index) {
            LinearProgram.Column column = program.columns().get(index);
            Variable variable = model.addVariable().weight(costs[index] * program.scale());
            if (Double.isFinite(column.lower())) {
                variable.lower(column.lower());
            }
            if (Double.isFinite(column.upper())) {
                variable.upper(column.upper());
            }
            return variable.integer(integers && column.integer());
        }

        private void addRow(ExpressionsBasedModel model, int index, Map<Integer, Variable> variables) {
            LinearProgram.Row row = program.rows().get(index);
            Expression expression = model.addExpression(Integer.toString(index));
            double constant = 0;
            for (int i = 0; i < row.terms().size(); i++) {
                Variable variable = variables.get(row.terms().column(i));
                if (variable == null) {
                    constant += row.terms().factor(i) * values[row.terms().column(i)];
                } else {
                    expression.set(variable, row.terms().factor(i));
                }
            }
            if (Double.isFinite(row.lower())) {
                expression.lower(row.lower() - constant);
            }
            if (Double.isFinite(row.upper())) {
                expression.upper(row.upper() - constant);
            }
        }

        private void readDuals(Optimisation.Result result) {
            for (var dual : result.getDualValues()) {
                if (dual.getKey().getKey() instanceof Expression row) {
                    double sign = dual.getKey().getValue() == Optimisation.ConstraintType.LOWER ? 1 : -1;
                    duals[Integer.parseInt(row.getName())] += sign * dual.doubleValue() / program.scale();
                }
            }
        }

        private static Solution.Status status(Optimisation.State state) {
            return switch (state) {
                case OPTIMAL, DISTINCT -> Solution.Status.OPTIMAL;
                case FEASIBLE -> Solution.Status.FEASIBLE;
                case INFEASIBLE -> Solution.Status.INFEASIBLE;
                case UNBOUNDED -> Solution.Status.UNBOUNDED;
                default -> Solution.Status.FAILED;
            };
        }
    }
}
