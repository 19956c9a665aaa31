package parksim.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Rounds the integer columns that cost nothing and break no row when rounded, such as a switch that is merely ajar. */
final class Rounding {
    private static final double SLACK = 1e-9;

    private final LinearProgram program;
    private final double[] costs;
    /** For each integer column, its factor in each row, with rows in the place of columns. */
    private final Map<Integer, Terms> rowsByColumn = new TreeMap<>();

    Rounding(LinearProgram program) {
        this.program = program;
        costs = program.costs();
        for (int column = 0; column < costs.length; column++) {
            if (program.columns().get(column).integer()) {
                rowsByColumn.put(column, new Terms());
            }
        }
        for (int row = 0; row < program.rows().size(); row++) {
            Terms terms = program.rows().get(row).terms();
            for (int i = 0; i < terms.size(); i++) {
                if (program.columns().get(terms.column(i)).integer()) {
                    requireNonNull(rowsByColumn.get(terms.column(i))).add(row, terms.factor(i));
                }
            }
        }
    }

    /** Changes the values in place, and returns the integer columns that stay fractional. */
    List<Integer> roundWhatIsFree(double[] values, double tolerance) {
        List<Integer> fractional = new ArrayList<>();
        rowsByColumn.forEach((column, rows) -> {
            double value = values[column];
            if (Math.abs(value - Math.rint(value)) > tolerance
                    && (costs[column] != 0
                            || !(move(values, column, rows, Math.floor(value))
                                    || move(values, column, rows, Math.ceil(value))))) {
                fractional.add(column);
            }
        });
        return fractional;
    }

    private boolean move(double[] values, int column, Terms rows, double to) {
        double from = values[column];
        values[column] = to;
        boolean fits = to >= program.columns().get(column).lower()
                && to <= program.columns().get(column).upper();
        for (int i = 0; fits && i < rows.size(); i++) {
            LinearProgram.Row row = program.rows().get(rows.column(i));
            double activity = row.terms().valueAt(values);
            fits = activity >= row.lower() - SLACK && activity <= row.upper() + SLACK;
        }
        values[column] = fits ? to : from;
        return fits;
    }
}
