package parksim.solver;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;

/**
 * A native model that is edited into each new program by sending only what differs. A column that the program lacks is
 * fixed at zero and a row is freed, so positions, and with them the basis, stay valid.
 */
final class KeptModel implements AutoCloseable {
    private final MPSolver solver;
    private final MPObjective objective;
    private final Places<KeptColumn> columnPlaces = new Places<>(KeptColumn::new);
    private final Places<KeptRow> rowPlaces = new Places<>(KeptRow::new);
    private KeptColumn[] columns = new KeptColumn[0];
    private KeptRow[] rows = new KeptRow[0];
    private int version;

    KeptModel(String engine) {
        solver = requireNonNull(MPSolver.createSolver(engine), engine);
        objective = solver.objective();
    }

    MPSolver solver() {
        return solver;
    }

    void update(LinearProgram program) {
        version++;
        updateColumns(program);
        updateRows(program);
        objective.setOffset(program.constant() * program.scale());
    }

    private void updateColumns(LinearProgram program) {
        KeptColumn[] before = columns;
        double[] costs = program.costs();
        boolean integers = solver.isMip();
        columns = new KeptColumn[costs.length];
        columnPlaces.expect(program);
        for (int i = 0; i < columns.length; i++) {
            LinearProgram.Column column = program.columns().get(i);
            columns[i] = columnPlaces.get(column.family(), column.place());
            columns[i].usedIn = claim(columns[i].usedIn, column.family());
            columns[i].set(column.lower(), column.upper(), costs[i] * program.scale());
            if (integers && column.integer()) {
                columns[i].variable.setInteger(true);
            }
        }
        for (KeptColumn column : before) {
            if (column.usedIn != version) {
                column.set(0, 0, 0);
            }
        }
    }

    private void updateRows(LinearProgram program) {
        KeptRow[] before = rows;
        rows = new KeptRow[program.rows().size()];
        rowPlaces.expect(program);
        for (int i = 0; i < rows.length; i++) {
            LinearProgram.Row row = program.rows().get(i);
            rows[i] = rowPlaces.get(row.family(), row.place());
            rows[i].usedIn = claim(rows[i].usedIn, row.family());
            rows[i].bound(row.lower(), row.upper());
            rows[i].set(row.terms());
        }
        for (KeptRow row : before) {
            if (row.usedIn != version) {
                row.bound(-LinearProgram.UNLIMITED, LinearProgram.UNLIMITED);
            }
        }
    }

    private int claim(int usedIn, Family family) {
        if (usedIn == version) {
            throw new IllegalStateException("a place of " + family.name() + " is used twice");
        }
        return version;
    }

    void hint(double[] values) {
        if (values.length > 0) {
            solver.setHint(Arrays.stream(columns).map(column -> column.variable).toArray(MPVariable[]::new), values);
        }
    }

    double[] values() {
        double[] values = new double[columns.length];
        Arrays.setAll(values, i -> columns[i].variable.solutionValue());
        return values;
    }

    double[] duals(double scale) {
        double[] duals = new double[rows.length];
        Arrays.setAll(duals, i -> rows[i].constraint.dualValue() / scale);
        return duals;
    }

    @Override
    public void close() {
        solver.delete();
    }

    private final class KeptColumn {
        final MPVariable variable = solver.makeNumVar(0, 0, "");
        int usedIn;
        private double lower;
        private double upper;
        private double cost;

        void set(double newLower, double newUpper, double newCost) {
            if (lower != newLower || upper != newUpper) {
                variable.setBounds(newLower, newUpper);
                lower = newLower;
                upper = newUpper;
            }
            if (cost != newCost) {
                objective.setCoefficient(variable, newCost);
                cost = newCost;
            }
        }
    }

    private final class KeptRow {
        final MPConstraint constraint = solver.makeConstraint(0, 0);
        int usedIn;
        private double lower;
        private double upper;
        private KeptColumn[] members = new KeptColumn[0];
        private double[] factors = new double[0];

        void bound(double newLower, double newUpper) {
            if (lower != newLower || upper != newUpper) {
                constraint.setBounds(newLower, newUpper);
                lower = newLower;
                upper = newUpper;
            }
        }

        void set(Terms terms) {
            if (holds(terms)) {
                return;
            }
            for (KeptColumn member : members) {
                constraint.setCoefficient(member.variable, 0);
            }
            members = new KeptColumn[terms.size()];
            factors = new double[terms.size()];
            for (int i = 0; i < members.length; i++) {
                members[i] = columns[terms.column(i)];
                factors[i] = terms.factor(i);
                constraint.setCoefficient(members[i].variable, factors[i]);
            }
        }

        private boolean holds(Terms terms) {
            boolean same = terms.size() == members.length;
            for (int i = 0; same && i < members.length; i++) {
                same = members[i] == columns[terms.column(i)] && factors[i] == terms.factor(i);
            }
            return same;
        }
    }
}
