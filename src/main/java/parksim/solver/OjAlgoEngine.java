package parksim.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The pure-Java engine. It solves from cold, one independent block at a time, because its work grows steeply with size. */
final class OjAlgoEngine implements Engine {
    /** Beyond this many cells a dense tableau does not fit an ordinary heap. */
    private static final long DENSE_CELLS = 60_000_000;

    static {
        // Otherwise ojAlgo prints a notice to stdout on hardware it does not know.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** When a linear solve is given up, on the scale of {@link System#nanoTime}. */
    private final LongSupplier deadline;

    OjAlgoEngine() {
        this(() -> System.nanoTime() + Effort.EXACT.time().toNanos());
    }

    private OjAlgoEngine(LongSupplier deadline) {
        this.deadline = deadline;
    }

    @Override
    public String name() {
        return "ojAlgo";
    }

    @Override
    public Engine another() {
        return new OjAlgoEngine();
    }

    @Override
    public Solution solveRelaxed(LinearProgram program) {
        return new Attempt(program, deadline.getAsLong()).solve();
    }

    @Override
    public Solution solveInteger(LinearProgram program, Effort effort, double[] hint) {
        long end = System.nanoTime() + effort.time().toNanos();
        return BranchAndBound.solve(new OjAlgoEngine(() -> end), program, effort);
    }

    @Override
    public void close() {}

    private static final class Attempt {
        private final LinearProgram program;
        private final long deadline;
        private final double[] costs;
        private final double[] values;
        private final double[] duals;

        Attempt(LinearProgram program, long deadline) {
            this.program = program;
            this.deadline = deadline;
            costs = program.costs();
            values = program.columns().stream()
                    .mapToDouble(LinearProgram.Column::lower)
                    .toArray();
            duals = new double[program.rows().size()];
        }

        Solution solve() {
            boolean unbounded = false;
            for (Block block : Block.split(program)) {
                Solution.Status status =
                        block.rows().isEmpty() ? solveAlone(block.columns().get(0)) : solve(block);
                unbounded |= status == Solution.Status.UNBOUNDED;
                if (status != Solution.Status.OPTIMAL && status != Solution.Status.UNBOUNDED) {
                    return Solution.none(status);
                }
            }
            if (program.rows().stream().anyMatch(this::brokenByConstants)) {
                return Solution.none(Solution.Status.INFEASIBLE);
            }
            if (unbounded) {
                return Solution.none(Solution.Status.UNBOUNDED);
            }
            double objective = program.objectiveAt(values);
            return new Solution(Solution.Status.OPTIMAL, values, duals, objective, objective);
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
            // Whatever state an aborted solve reports is no verdict.
            Solution.Status status =
                    System.nanoTime() - deadline >= 0 ? Solution.Status.FAILED : status(result.getState());
            if (status == Solution.Status.OPTIMAL) {
                for (int i = 0; i < block.columns().size(); i++) {
                    values[block.columns().get(i)] = result.doubleValue(i);
                }
                readDuals(result);
            }
            return status;
        }

        private ExpressionsBasedModel newModel(Block block) {
            Optimisation.Options options = new Optimisation.Options();
            options.sparse = (long) block.rows().size()
                            * (block.columns().size() + block.rows().size())
                    > DENSE_CELLS;
            options.linear().dual();
            options.time_abort = Math.max(1, TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime()) + 2);
            options.time_suffice = options.time_abort;
            Optimisation.Environment environment = Optimisation.newEnvironment();
            // A row that presolve removes has no dual.
            environment.clearPresolvers();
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
            return variable;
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
                case INFEASIBLE -> Solution.Status.INFEASIBLE;
                case UNBOUNDED -> Solution.Status.UNBOUNDED;
                default -> Solution.Status.FAILED;
            };
        }
    }
}
